# A transient analysis of the containment, held against the design pressure. Its method is left to the reviewer.
check: irs-lng/containment-level-2
input:
  testReport: CS-230
  sloshing:
    loads: { from: irs-long-term.yaml, table: sizes }
    loadedArea: 0.7 # m²
    appliedPressure: 2 # N/mm²
