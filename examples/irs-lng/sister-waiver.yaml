# A ship within 2 % of one whose barred ranges are already assessed. Lengths in m.
check: irs-lng/sister-waiver
input:
  ship: { length: 268, breadth: 43.4, depth: 26, draught: 11.5 }
  tanks:
    - id: No. 2
      length: 44.5
      breadth: 38
      height: 27
      lowerChamferHeight: 4
      lowerChamferWidth: 4
      upperChamferHeight: 8.5
      upperChamferWidth: 8.5
  referenceName: Hull H2204
  referenceShip: { length: 266, breadth: 43.4, depth: 26, draught: 11.4 }
  referenceTanks:
    - id: No. 2
      length: 44
      breadth: 38
      height: 27
      lowerChamferHeight: 4
      lowerChamferWidth: 4
      upperChamferHeight: 8.5
      upperChamferWidth: 8.5
