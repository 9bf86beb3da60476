name: auto on the engineering designs with equalities
algorithms: [auto]
problems:
  - {id: equalities/g01.yaml, label: "engineering:g01"}
  - {id: equalities/pressure-vessel-clerc.yaml, label: "engineering:pressure-vessel-clerc"}
  - {id: equalities/pressure-vessel-continuous.yaml, label: "engineering:pressure-vessel-continuous"}
  - {id: equalities/pressure-vessel.yaml, label: "engineering:pressure-vessel"}
  - {id: equalities/speed-reducer.yaml, label: "engineering:speed-reducer"}
  - {id: equalities/spring.yaml, label: "engineering:spring"}
  - {id: equalities/tubular-column.yaml, label: "engineering:tubular-column"}
  - {id: equalities/welded-beam.yaml, label: "engineering:welded-beam"}
runs: 25
evaluations: 20000
seed: 1
