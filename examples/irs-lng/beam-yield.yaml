# Yield of the beam and rod elements of a cargo hold model (IRS 3.2.9.1.2). Stresses in N/mm².
check: irs-lng/beam-yield
input:
  # A row is one element in one load case. A rod needs no bending or shear stress.
  # For a whole model, name a file: stresses: { file: beams.csv }
  stresses:
    - {
        element: 50211,
        loadCase: LC1,
        group: Bottom longitudinals,
        axialStress: -128.4,
        bendingStress: 61.7,
        shearStress: 34.2,
      }
    - {
        element: 50211,
        loadCase: LC2,
        group: Bottom longitudinals,
        axialStress: 109.6,
        bendingStress: 48.3,
        shearStress: 29.5,
      }
    - {
        element: 61408,
        loadCase: LC1,
        group: Cofferdam stiffeners,
        axialStress: 22.5,
        bendingStress: 118.9,
        shearStress: 57.1,
      }
    - { element: 70033, loadCase: LC1, group: Face plates, kind: rod, axialStress: 143.8 }
  # A row's own materialFactor comes first, then its group's, then the figure for all.
  groups:
    - { group: Bottom longitudinals, materialFactor: 0.78 }
  materialFactor: 1
