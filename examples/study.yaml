# Run with: ./ogl run examples/study.yaml
title: Noise and smoothing
seed: 1
runs: 5
sources:
  - simulate: ks
    nodes: 8
    features: 3
    length: 300
    noise: [correlated, white]
programs:
  smooth: python3 smoothing.py
estimators:
  - ks-auto
  - ks-lasso
  - ar-diag
  - spec: smooth
    options: {rate: [0.1, 0.5]}
at: [100, last]
