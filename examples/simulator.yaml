# Tunes a heater's controller:  superpose solve exec:examples/simulator.yaml --evaluations 2000
variables:
  gain: {min: 0.001, max: 1, scale: log}
  integral_time: {min: 10, max: 1000, unit: s}
  period: {min: 1, max: 10, type: integer, unit: s}
  heater: {values: [small, medium, large]}
command: [python3, simulator.py]
constraints: [overshoot, final error]
timeout: 30s
