# Stresses from the pump tower's thrust, with those of the hull girder and of pressure. The figures are made up.
check: irs-lng/tower-base
input:
  plates: # N/mm², tension positive; a thrust that can reverse needs a row each way
    - element: 5204
      loadCase: Aft, hogging
      thrust: longitudinal
      materialFactor: 0.78
      sx: -58
      sy: -12
      txy: 34
      globalSx: -112
      globalSy: 0
      globalTxy: 6
      pressureSx: -36
      pressureSy: -48
      pressureTxy: 11
    - element: 5217
      loadCase: To port, hogging
      thrust: transverse
      materialFactor: 0.78
      sx: 14
      sy: 71
      txy: 46
      globalSx: -112
      globalSy: 0
      globalTxy: 6
      pressureSx: -30
      pressureSy: -42
      pressureTxy: 9
