version: 1
title: Every key of release 1.0.0
seed: 010
runs: 2
sources:
  - name: generated
    simulate: ks
    nodes: 3
    features: 2
    length: 40
    period: 2
    edges: 1
    noise: [white]
    student-t: 5
    missing-share: 0.05
    break-at: 30
  - file: series.csv
    time: when
    node: where
    columns: [a, b]
    missing: [-99]
    only: [x, y]
    since: 1
    until: 40
    min-coverage: 0.5
    period: 2
plugins: []
programs:
  unused: {command: python3 "some script.py", depends: [series.csv]}
timeout: 30
estimators:
  - last-value
  - spec: ks-lasso:lambda=0.01
    options: {eta: [0]}
    label: Lasso {eta}
    start: 20
metrics: [rmsd, edge_f1, prediction_error, mse_ratio, coverage, micros_per_update, edges, false_edges, edge_coverage, lambda]
rank: mse_ratio
from: 22
horizon: 2
stride: 1
every: 10
at: [25, last]
snapshots: [last]
averages: [30]
