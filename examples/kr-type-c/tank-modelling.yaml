# The reviewer's questions for a bi-lobe tank. The sheet is incomplete until they are answered.
check: kr-type-c/tank-modelling
input:
  multiLobe: true
  solids: true
  swashBulkheads: false
  nonLinear: false # buckling was found by formula and by eigenvalue
