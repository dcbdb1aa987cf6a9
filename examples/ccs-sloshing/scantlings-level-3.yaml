# Made-up scantlings and impact pressures for a tank of the 266 m LNG carrier in the guideline's Appendix 2.
check: ccs-sloshing/scantlings
input:
  ship: { type: gas-carrier, length: 266, breadth: 43.5, draught: 12.3, ballastDraught: 9.4 }
  tank:
    use: cargo
    designPressure: 25 # kN/m²
    length: 47.7
    breadth: 38.2
    height: 27.8
    lowerChamfer: { height: 5.4, angle: 135 }
    upperChamfer: { height: 8.3, angle: 135 }
  density: 0.5 # t/m³
  nonCorrosive: true
  # To keep the example short, one filling at level 3 is allowed: 25 %.
  barredFillings:
    - { from: 0, to: 0.25 }
    - { from: 0.25, to: 0.7 }
  hullGirder:
    { tankBottom: 3.2, neutralAxis: 13.5, inertia: 820, hoggingMoment: 3900000, saggingMoment: -2400000 }
  # m and kN/m², from a direct calculation, for every filling that ccs-sloshing/loads puts at level 3.
  level3Source: appendix-1 # CCS's own program, which the reviewer is asked to confirm
  level3Pressures:
    - { direction: longitudinal, fill: 0.25, height: 0, pressure: 152 }
    - { direction: longitudinal, fill: 0.25, height: 5, pressure: 216 }
    - { direction: longitudinal, fill: 0.25, height: 14, pressure: 128 }
    - { direction: longitudinal, fill: 0.25, height: 22, pressure: 0 }
    - { direction: longitudinal, fill: 0.25, height: 27.8, pressure: 0 }
    - { direction: transverse, fill: 0.25, height: 0, pressure: 190 }
    - { direction: transverse, fill: 0.25, height: 5, pressure: 270 }
    - { direction: transverse, fill: 0.25, height: 14, pressure: 160 }
    - { direction: transverse, fill: 0.25, height: 22, pressure: 0 }
    - { direction: transverse, fill: 0.25, height: 27.8, pressure: 0 }
  plates:
    - {
        id: Inner side,
        partOf: longitudinal-bulkhead,
        otherSide: ballast,
        height: 5.4,
        top: 9,
        yieldStress: 315,
        stiffening: longitudinal,
        spacing: 820,
        length: 2.8,
        thickness: 15,
      }
    - {
        id: Cofferdam,
        partOf: transverse-bulkhead,
        otherSide: dry,
        height: 2,
        top: 6,
        yieldStress: 315,
        spacing: 840,
        length: 3.4,
        thickness: 13,
        fromLongitudinalBulkhead: 12,
      }
  stiffeners:
    # Net moduli in cm³. Level 3 takes the plastic one.
    - {
        id: Inner side L12,
        partOf: longitudinal-bulkhead,
        height: 6.2,
        yieldStress: 315,
        orientation: longitudinal,
        ends: fixed,
        spacing: 820,
        span: 2.6,
        netModulus: 480,
        netPlasticModulus: 640,
      }
  primaryMembers:
    # Spacing and spans in m, areas in cm². A vertical girder's height is that of its lower end.
    - {
        id: Stringer 2,
        partOf: transverse-bulkhead,
        kind: stringer,
        ends: fixed,
        height: 9,
        yieldStress: 315,
        spacing: 4.2,
        span: 10,
        shearSpan: 9,
        netModulus: 42000,
        netShearArea: 390,
      }
    - {
        id: Centre girder,
        partOf: transverse-bulkhead,
        kind: vertical-girder,
        ends: fixed,
        height: 12,
        yieldStress: 315,
        spacing: 3.4,
        span: 14,
        shearSpan: 13,
        netModulus: 42000,
        netShearArea: 300,
        fromLongitudinalBulkhead: 19,
      }
