# ks-auto against the strongest other forecasters on three public series (see docs/results.md for their sources).
# The files are not ours to ship: put copies in studies/data, then run ./ogl run studies/auto-real.yaml
title: ks-auto, real series
sources:
  - file: data/uk-climate.csv
  - file: data/uk-climate-gaps.csv
  - file: data/beijing-air.csv
estimators:
  - ks-auto
  - ar-diag
  - var-ridge
  - var-lasso
from: 120
metrics: [mse_ratio, coverage, edges]
