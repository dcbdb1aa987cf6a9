# Slamming stresses in the fore ship, with the global stresses that act with them. The figures are made up.
check: irs-lng/slamming
input:
  plates: # N/mm², tension positive, all in the element's own axes
    - element: 70112
      region: bottom
      materialFactor: 0.78
      sx: 96
      sy: 142
      txy: 38
      globalSx: -31
      globalSy: -6
      globalTxy: 9
    - element: 81540
      region: bow-flare
      materialFactor: 1
      sx: -74
      sy: -118
      txy: 45
      globalSx: -18
      globalSy: 4
      globalTxy: 12
  beams: # N/mm²; the signs do not matter
    - element: 90231
      region: bottom
      materialFactor: 0.78
      normalStress: 164
      shearStress: 88
      globalNormalStress: -31
      globalShearStress: 3
