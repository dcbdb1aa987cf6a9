# Half of the midship section of a 266 m membrane LNG carrier, for world-wide service.
check: irs-lng/hull-temperatures
input:
  service: igc # uscg or uscg-alaska judges those ambients too
  draught: 12.3
  tankLength: 47.7
  half: true
  insulation:
    primaryThickness: 100
    primaryConductivity: 0.025
    secondaryThickness: 200
    secondaryConductivity: 0.025
  # Each runs from (y1, z1) to (y2, z2), with a space on its left and on its right. Stiffeners are on the left.
  # Whether the shell is in the sea or the air follows from the draught.
  strakes: { file: midship-strakes.csv }
  cofferdams:
    - id: Between tanks
      length: 3
      heatingCapacity: 120 kW
      thickness: 15 # this and the rest are of the bulkheads
      grade: E
      stiffenerSpacing: 850
      webHeight: 400
      webThickness: 11
      flangeWidth: 200
    - id: Engine room
      length: 3
      neighbourTemperature: 5
      heatingCapacity: 80 kW
      thickness: 15
      grade: E
      stiffenerSpacing: 850
      webHeight: 400
      webThickness: 11
      flangeWidth: 200
