format: 1
source: Uymaz, Tezel and Yel (2015), Artificial algae algorithm (AAA) for nonlinear global optimization.
readings:
  - The paper leaves out how friction, size and energy are scaled. These follow the first author's published program.
  - >-
    The CEC functions have their official boxes. The paper's figures for f7 are the least that its start range holds,
    and its boxes also differ for f12 and f25.
  - >-
    The pressure vessel takes Deb's handler, where the paper says only "penalty method". About one run in fifty stalls
    there and spoils a mean, so our median is set against the printed mean.
  - The columns of the paper's rivals are left out.
quick: {runs: 10, tables: [1, 4, 15]}
parts:
  - {name: cec2005, tables: [1, 2, 3, 4, 5, 6, 7, 8, 9], algorithms: [aaa], figures: error}
  - name: pressure-vessel
    tables: [15]
    algorithms:
      - {id: aaa, constraints: deb, parameters: {adaptation: 1}}
    compare: median
