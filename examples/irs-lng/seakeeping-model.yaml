# Seakeeping model for sloshing. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: irs-lng/seakeeping-model
input:
  report: SL-216 rev. A
