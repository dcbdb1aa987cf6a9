# Questions on the model behind tower-base.yaml.
# The sheet is incomplete, since only the reviewer can answer them.
check: irs-lng/tower-base-modelling
input:
  report: H-2320 Pump tower base support, rev. A
