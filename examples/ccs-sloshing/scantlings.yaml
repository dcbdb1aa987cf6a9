# Made-up scantlings for the cargo tank of the 27,000 t tanker in the guideline's Appendix 2, at levels 1 and 2.
# Heights are in m above the tank's bottom. Spacings of stiffeners, widths and thicknesses are in mm.
check: ccs-sloshing/scantlings
input:
  ship: { type: tanker, length: 168, breadth: 27, draught: 9.2, ballastDraught: 6.4, rollDamping: bilge-keel }
  tank: { use: cargo, length: 21.6, breadth: 11.62, height: 12.42, designPressure: 20 } # m, kN/m²
  density: 1.025 # t/m³
  csr: none # or oil-tanker, bulk-carrier: each plate then needs its corrosionAddition
  firstWebFrame: 3.6 # m from the transverse bulkhead
  # m, m⁴ and kN·m. Needed for the deck, bottom and longitudinal bulkheads.
  hullGirder:
    { tankBottom: 1.6, neutralAxis: 6.1, inertia: 62, hoggingMoment: 780000, saggingMoment: -690000 }
  plates:
    - {
        id: Inner bottom,
        partOf: bottom,
        otherSide: ballast,
        height: 0,
        yieldStress: 235,
        stiffening: longitudinal,
        spacing: 750,
        length: 3.6,
        thickness: 13.5,
      }
    - {
        id: Inner side,
        partOf: longitudinal-bulkhead,
        otherSide: ballast,
        height: 3,
        top: 6,
        yieldStress: 235,
        stiffening: longitudinal,
        spacing: 750,
        length: 3.6,
        thickness: 12,
        fromTransverseBulkhead: 7.2,
      }
    - {
        id: Deck,
        partOf: deck,
        otherSide: dry,
        height: 12.42,
        yieldStress: 315,
        stiffening: longitudinal,
        spacing: 750,
        length: 3.6,
        thickness: 12,
      }
  corrugations:
    - {
        id: Bulkhead 98,
        partOf: transverse-bulkhead,
        otherSide: cargo,
        height: 0,
        yieldStress: 235,
        orientation: vertical,
        faceWidth: 1100,
        faceThickness: 17,
        webWidth: 1040,
        webThickness: 16,
      }
  stiffeners:
    # The modulus, in cm³, is net of the corrosion addition.
    - {
        id: Inner side L4,
        partOf: longitudinal-bulkhead,
        height: 3,
        yieldStress: 315,
        orientation: longitudinal,
        ends: fixed,
        spacing: 750,
        span: 3.3,
        netModulus: 340,
      }
