# Questions on the three-tank model and its loads.
# The sheet is incomplete, since only the reviewer can answer them.
check: irs-lng/cargo-hold-modelling
input:
  report: H-2100 Cargo hold analysis, rev. A
