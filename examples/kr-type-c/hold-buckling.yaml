# Buckling utilisation factors from your own assessment by Part 15, against Table 16.
check: kr-type-c/hold-buckling
input:
  members:
    - { id: Upper deck LC04, component: stiffened-panel, combination: S+D, bucklingFactor: 0.91 }
    - { id: Floor 62 LC15, component: web-at-opening, combination: S, bucklingFactor: 0.72 }
    - { id: Void pillar LC04, component: pillar, combination: S+D, bucklingFactor: 0.58 }
