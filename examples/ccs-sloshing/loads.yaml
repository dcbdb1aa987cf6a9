# The 266 m membrane LNG carrier of the guideline's Appendix 2. Lengths in m.
check: ccs-sloshing/loads
input:
  ship:
    type: gas-carrier
    length: 266
    breadth: 43.5
    draught: 12.3
    ballastDraught: 9.4 # capped at 0.6 × draught, unless capBallastDraught is false
    service: unrestricted # or category-1, category-2, category-3
    rollDamping: none # or bilge-keel, stabilisers
  tank:
    length: 47.7
    breadth: 38.2
    height: 27.8
    # An angle is measured inside the tank, from the flat bottom or top, in degrees.
    lowerChamfer: { height: 5.4, angle: 135 }
    upperChamfer: { height: 8.3, angle: 135 }
  density: 0.5 # t/m³
