# Questions on the thermal analysis that the heat balance cannot answer.
# The sheet is incomplete, since only the reviewer can answer them.
check: irs-lng/thermal-modelling
input:
  report: H-1004 Hull temperatures and steel grades, rev. A
