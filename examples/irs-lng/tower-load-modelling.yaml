# Pump tower: source of the sloshing loads. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: irs-lng/tower-load-modelling
input:
  report: SL-220 rev. A
