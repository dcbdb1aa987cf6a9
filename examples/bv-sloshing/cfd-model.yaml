# The designer's CFD: model and validation. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: bv-sloshing/cfd-model
input:
  report: SL-209 rev. A
