# How many edges ks-auto reports where there are none, under Gaussian and heavy-tailed noise.
# Run with: ./ogl run studies/auto-no-edges.yaml
title: ks-auto, no true edge
seed: 2025
runs: 30
sources:
  - {name: gaussian, simulate: ks, nodes: 20, features: 5, period: 12, length: 801, edges: 0, noise: [correlated, white]}
  - name: student
    simulate: ks
    nodes: 20
    features: 5
    period: 12
    length: 801
    edges: 0
    noise: [correlated, white]
    student-t: 4
estimators:
  - ks-auto
at: [50, 200, 800]
every: 25
metrics: [false_edges, rmsd]
