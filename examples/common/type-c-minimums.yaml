# A cylindrical tank of 5 % nickel steel.
check: common/type-c-minimums
input:
  family: nickel
  membraneStress: 190 # N/mm²
  height: 14 # m
  width: 14 # m
  length: 34 # m
  density: 0.61 # t/m³
  designVapourPressure: 0.5 # N/mm²
  thickness: 12 # mm, the thinnest plate after forming
