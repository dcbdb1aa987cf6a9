# Questions on the sections and loads behind the hull girder's shear and ultimate checks.
# The sheet is incomplete, since only the reviewer can answer them.
check: irs-lng/hull-girder-modelling
input:
  report: H-1001 Midship section and scantlings, rev. B
