# The end of the chain: both pressures are read from the comparative assessment, at the plate's loaded area in m².
check: irs-lng/comparative-scantlings
input:
  loads: { from: comparative.yaml, table: fullScale }
  referenceLoads: { from: comparative.yaml, table: fullScale, columns: { designPressure: referencePressure } }
  plates:
    - id: Lower chamfer
      loadedArea: 0.7
      spacing: 820
      referenceSpacing: 800
      yieldStress: 315
      referenceYieldStress: 315
      thickness: 19
      referenceThickness: 16
