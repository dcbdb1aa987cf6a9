# Questions on the loads and model behind slamming.yaml.
# The sheet is incomplete, since only the reviewer can answer them.
check: irs-lng/slamming-modelling
input:
  report: H-2310 Slamming analysis, rev. A
