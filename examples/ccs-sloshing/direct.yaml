# The LNG tank of Appendix 2, a quarter full, in a moderate roll near resonance.
# The grid and the duration are kept small here. For design, leave `rows` out or raise it, and run ten periods or more.
check: ccs-sloshing/direct
input:
  tank: # m; a longitudinal section takes its length in place of its breadth
    breadth: 38.2
    height: 27.8
    lowerChamfer: { height: 5.4, angle: 135 }
    upperChamfer: { height: 8.3, angle: 135 }
  fill: 0.25
  density: 0.5 # t/m³
  motion: { kind: roll, angle: 6, period: 10, rampTime: 10 } # deg, s; sway, surge and heave take an amplitude in m
  centre: { height: 9 } # of roll, above the tank's bottom
  duration: 30 # s
  rows: 16
  averagingTime: 0.1 # s
  tower: { toPort: 2 } # for the flow along the pump tower's line
