# Inner hull scaled from a proven design. Spacing and thickness in mm, span in m, modulus in cm³, the rest in N/mm².
check: irs-lng/comparative-scantlings
input:
  plates:
    - id: Upper chamfer
      spacing: 820
      referenceSpacing: 800
      pressure: 0.66
      referencePressure: 0.6
      yieldStress: 315
      referenceYieldStress: 235
      thickness: 16
      referenceThickness: 16
  stiffeners:
    - id: Upper chamfer longitudinal
      spacing: 820
      referenceSpacing: 800
      pressure: 0.66
      referencePressure: 0.6
      yieldStress: 315
      referenceYieldStress: 235
      span: 3.36
      referenceSpan: 3.2
      sectionModulus: 900
      referenceSectionModulus: 880
