# Sloshing in a floating terminal. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: irs-lng/floating-terminal
input:
  report: SL-217 rev. A
