# Ultimate bending capacity at the three stations of 2.6.2. The figures are made up.
check: irs-lng/hull-girder-ultimate
input:
  ship: { length: 266, breadth: 43.5, depth: 26, blockCoefficient: 0.75 } # m
  half: true
  scantlings: net # half of each corrosion addition comes off
  span: 3.36 # m between web frames
  plates: { file: hull-girder-plates.csv } # three sections, named in a column
  stiffeners: { file: hull-girder-stiffeners.csv }
  stations: # m from the aft end of L, with the permissible still water moments in kN·m
    - id: Tank 4
      location: last-tank-aft-bulkhead
      position: 50
      section: Aft
      hoggingStillWaterMoment: 2000000
      saggingStillWaterMoment: -900000
    - id: Midships
      position: 133
      section: Midship
      hoggingStillWaterMoment: 3270000
      saggingStillWaterMoment: -1800000
    - id: Tank 1
      location: tank-1-aft-bulkhead
      position: 205
      section: Fore
      hoggingStillWaterMoment: 2000000
      saggingStillWaterMoment: -1100000
