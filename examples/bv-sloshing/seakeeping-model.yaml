# Seakeeping model. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: bv-sloshing/seakeeping-model
input:
  report: SL-216 rev. A
