# Report of sloshing impact pressures. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: irs-lng/impact-report
input:
  report: SL-213 rev. A
