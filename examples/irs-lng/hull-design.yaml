# Questions on the hull scantlings, where the guideline defers to the IRS Rules.
# The sheet is incomplete, since only the reviewer can answer them.
check: irs-lng/hull-design
input:
  report: H-1001 Midship section and scantlings, rev. B
