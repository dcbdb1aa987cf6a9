# Panels and stiffeners of the middle hold. In practice both tables are files: { file: panels.csv }.
check: irs-lng/buckling
input:
  signConvention: tension-positive # as the FE program wrote them
  combination: S+D # for rows that give none
  # Gross sizes in mm. Length lies along the x of the stresses, and may be the shorter side.
  panels:
    - {
        panel: Bottom 12,
        length: 2800,
        width: 840,
        thickness: 20,
        corrosionAddition: 3,
        yieldStress: 315,
        method: A,
        stiffener: tee,
        ends: continuous,
        webHeight: 400,
        webThickness: 12,
        flangeWidth: 150,
        flangeThickness: 20,
      }
    - {
        panel: Floor 7,
        length: 840,
        width: 1600,
        thickness: 16,
        corrosionAddition: 3,
        yieldStress: 235,
        method: B,
        stiffener: none,
      }
  # N/mm², at the more compressed edge. psiX and psiY give the stress at the other edge. Pressure in kN/m².
  stresses:
    - { panel: Bottom 12, loadCase: Hogging, sx: -145, sy: -32, txy: 18, pressure: 190, pressureSide: plate }
    - {
        panel: Bottom 12,
        loadCase: Harbour,
        combination: S,
        sx: -70,
        sy: -25,
        txy: 10,
        pressure: 125,
        pressureSide: plate,
      }
    - { panel: Floor 7, loadCase: Hogging, sx: -38, sy: -20, txy: 55, psiX: 0.4 }
    - { panel: Floor 7, loadCase: Harbour, combination: S, sx: -25, sy: 12, txy: 40 }
