# A tank of the 266 m LNG carrier in the guideline's Appendix 2. Lengths in m.
check: ccs-sloshing/direct-sweep
input:
  tank:
    length: 47.7
    breadth: 38.2
    height: 27.8
    lowerChamfer: { height: 5.4, angle: 135 }
    upperChamfer: { height: 8.3, angle: 135 }
  density: 0.5 # t/m³
  # The level 3 fillings and their amplitudes. Leave out `where` to sweep them all.
  fillings:
    - {
        from: loads.yaml,
        table: longitudinalLevel3,
        where: { fill: 0.25 },
        with: { direction: longitudinal },
      }
    - { from: loads.yaml, table: transverseLevel3, where: { fill: 0.25 }, with: { direction: transverse } }
  # The ship turns about this point: above the tank's bottom, and forward of its middle.
  centre: { height: 9, forward: -25 }
  tower: { forward: -21, toPort: 0 }
  # Far too coarse for design, so that it runs in a moment. Leave these out for 11 periods, 10 cycles and 60 rows.
  periods: 3
  cycles: 2
  rows: 12
