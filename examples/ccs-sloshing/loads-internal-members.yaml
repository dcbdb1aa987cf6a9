# A made-up centre cargo tank of a crude oil tanker, with a wash bulkhead and web frames. Lengths in m.
check: ccs-sloshing/loads
input:
  ship:
    type: tanker
    length: 320
    breadth: 58
    draught: 22
    ballastDraught: 9.8
    rollDamping: bilge-keel
    # GM from the loading manual. Each group also takes the designer's own gyrationRadius, rollPeriod and
    # pitchPeriod, which leave the sheet incomplete until the society approves them.
    fullLoad: { metacentricHeight: 6.2 }
    ballast: { metacentricHeight: 21 }
  tank:
    use: cargo
    length: 51
    breadth: 24
    height: 28
    designPressure: 35 # kN/m²; what exceeds 25 is added to the loads
    members:
      # A member has either rows in `openings` or one openingRatio for every filling.
      - { name: Wash bulkhead, kind: transverse-wash-bulkhead }
      - { name: Web frames, kind: web-frame, count: 8, openingRatio: 0.78 }
    openings:
      # Heights above the tank's bottom; the area, in m², is that in one member.
      - { member: Wash bulkhead, bottom: 2.5, top: 9, area: 45 }
      - { member: Wash bulkhead, bottom: 11, top: 24, area: 110 }
    bottomTransverses: { count: 8, height: 1.6 }
  density: 1.025 # t/m³
  # Fractions of the height that the loading manual bars. The two ends are still assessed.
  barredFillings:
    - { from: 0.42, to: 0.6 }
  heights: [7.4, 15.2] # pressures with their working, here at the stringers
