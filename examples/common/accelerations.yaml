# The forward tank of a 22,000 m³ ethylene carrier. Accelerations come out as fractions of g.
check: common/accelerations
input:
  ship:
    length: 152 # m
    breadth: 25.6 # m
    blockCoefficient: 0.74
    speed: 16 # knots
    metacentricHeight: 2.4 # m
  tank: # its centre of gravity, in m
    x: 38 # forward of amidships
    z: 1.8 # above the waterline
