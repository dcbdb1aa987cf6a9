# The highest stresses in each load case of a 5 % nickel steel tank, in N/mm².
check: kr-type-c/tank-yield
input:
  material: { family: nickel, tensileStrength: 570, yieldStress: 390 }
  elements:
    - { element: shell, loadCase: LD, membraneStress: 158, surfaceStress: 171 }
    - { element: shell, loadCase: VD, membraneStress: 176, surfaceStress: 188 }
    - { element: horn, loadCase: SH1, region: local, membraneStress: 205, surfaceStress: 262 }
    - { element: keyway, loadCase: CL1, region: local, membraneStress: 214, surfaceStress: 270 }
    - { element: keyway, loadCase: CL2, region: local, membraneStress: 181, surfaceStress: 224 }
    - { element: chock, loadCase: FL1, region: local, membraneStress: 96, surfaceStress: 187 }
    - { element: shell, loadCase: TT1, membraneStress: 248, surfaceStress: 259 }
    # Or give the components at both surfaces. This row holds thermal stress.
    - element: horn
      loadCase: TD
      region: local
      selfLimiting: true
      sxTop: 420
      syTop: 210
      txyTop: 40
      sxBottom: 60
      syBottom: 90
      txyBottom: 20
