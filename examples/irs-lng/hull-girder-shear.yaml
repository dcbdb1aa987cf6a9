# Hull girder shear at the five stations of 2.5.2. The figures are made up.
# For one force on one section, give shearForce in place of the ship and the stations.
check: irs-lng/hull-girder-shear
input:
  ship: { length: 266, breadth: 43.5, depth: 26, blockCoefficient: 0.75 } # m
  half: true
  scantlings: net # half of each corrosion addition comes off
  plates: { file: hull-girder-plates.csv } # three sections, named in a column
  stiffeners: { file: hull-girder-stiffeners.csv }
  stations: # m from the aft end of L, with the permissible still water forces in kN
    - id: Engine room
      location: engine-room-bulkhead
      position: 48
      section: Aft
      positiveStillWaterShear: 60000
      negativeStillWaterShear: -55000
    - id: 0.4 L
      position: 106.4
      section: Midship
      positiveStillWaterShear: 55000
      negativeStillWaterShear: -50000
    - id: 0.6 L
      position: 159.6
      section: Midship
      positiveStillWaterShear: 55000
      negativeStillWaterShear: -50000
    - id: 0.7 L
      position: 186.2
      section: Midship
      positiveStillWaterShear: 60000
      negativeStillWaterShear: -55000
    - id: 0.85 L
      position: 226.1
      section: Fore
      positiveStillWaterShear: 45000
      negativeStillWaterShear: -40000
