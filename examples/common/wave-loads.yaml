# A 174,000 m³ LNG carrier. Lengths in m; the loads come out in kN·m and kN.
check: common/wave-loads
input:
  length: 280
  breadth: 46
  depth: 26
  blockCoefficient: 0.76
  position: 140 # from the aft end of L
