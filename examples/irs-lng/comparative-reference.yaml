# The design from which inner hull scantlings are scaled.
check: irs-lng/comparative-reference
input:
  referenceName: Hull H2204
  pressureSource: model-tests # or numerical
