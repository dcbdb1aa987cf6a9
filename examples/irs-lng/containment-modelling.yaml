# The level 1 model of a Mark III system. Lengths in mm.
check: irs-lng/containment-modelling
input:
  system: mark-iii
  partialFilling: false
  modelLength: 1360
  modelBreadth: 1360
  foamElementsInDepth: 8
  foamElementsBetweenRopes: 6
