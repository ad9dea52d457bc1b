# ks-auto against ks-lasso on sparse and dense graphs, under both kinds of noise.
# Run with: ./ogl run studies/auto-accuracy.yaml
title: ks-auto, accuracy
seed: 2024
runs: 30
sources:
  - name: ks
    simulate: ks
    nodes: 20
    features: 5
    period: 12
    length: 801
    edges: [7, 40]
    noise: [correlated, white]
estimators:
  - ks-auto
  - ks-lasso
at: [50, 200, 800]
every: 25
metrics: [rmsd, edge_f1, false_edges, edge_coverage, mse_ratio]
