# A symmetric hull in long-crested seas.
check: bv-sloshing/seakeeping-grid
input:
  headings: [0, 15, 30, 45, 60, 75, 90, 105, 120, 135, 150, 165, 180]
  spreading: false
  frequencies: 60
  panels: 2400
