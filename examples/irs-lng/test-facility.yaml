# Sloshing model tests: facility and procedure. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: irs-lng/test-facility
input:
  report: SL-213 rev. A
