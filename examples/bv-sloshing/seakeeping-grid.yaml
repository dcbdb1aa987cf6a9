# A symmetric hull in long-crested seas.
check: bv-sloshing/seakeeping-grid
input:
  headings: [0, 15, 30, 45, 60, 75, 90, 105, 120, 135, 150, 165, 180]
  symmetric: true
  spreading: false
  frequencies: 60
  panels: 2400
  loadingConditions: # fillings as shares of the tank's height
    - { id: Ballast, kind: ballast, lowestFilling: 0, highestFilling: 0.02 }
    - { id: Return with heel, kind: part-load, lowestFilling: 0.02, highestFilling: 0.1 }
    - { id: All at 70, kind: part-load, lowestFilling: 0.7, highestFilling: 0.7 }
    - { id: All at 80, kind: part-load, lowestFilling: 0.8, highestFilling: 0.8 }
    - { id: Full load departure, kind: full-load, lowestFilling: 0.95, highestFilling: 0.98 }
