# Sloshing model tests: facility and procedure. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: bv-sloshing/test-facility
input:
  report: SL-213 rev. A
