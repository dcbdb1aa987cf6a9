# The six mandatory details, with one element of each. The figures are made up.
check: irs-lng/fine-mesh
input:
  # prettier-ignore
  stresses: # N/mm²; each hot spot's elements, in all six loading conditions
    - { element: 101, loadCase: LC1, detail: lower-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: 272, sy: -96, txy: -68 }
    - { element: 101, loadCase: LC2, detail: lower-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: -238, sy: 84, txy: 59 }
    - { element: 101, loadCase: LC3, detail: lower-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: -306, sy: 108, txy: 76 }
    - { element: 101, loadCase: LC4, detail: lower-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: 323, sy: -114, txy: -81 }
    - { element: 101, loadCase: LC5, detail: lower-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: -255, sy: 90, txy: 64 }
    - { element: 101, loadCase: LC6, detail: lower-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: 289, sy: -102, txy: -72 }
    - { element: 201, loadCase: LC1, detail: upper-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: -224, sy: 48, txy: -56 }
    - { element: 201, loadCase: LC2, detail: upper-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: 196, sy: -42, txy: 49 }
    - { element: 201, loadCase: LC3, detail: upper-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: 252, sy: -54, txy: 63 }
    - { element: 201, loadCase: LC4, detail: upper-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: -266, sy: 57, txy: -66 }
    - { element: 201, loadCase: LC5, detail: upper-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: 210, sy: -45, txy: 52 }
    - { element: 201, loadCase: LC6, detail: upper-knuckle, adjacentToWeld: true, materialFactor: 0.78, sx: -238, sy: 51, txy: -60 }
    - { element: 301, loadCase: LC1, detail: stringer-inner-hull, adjacentToWeld: true, materialFactor: 0.78, sx: -120, sy: -248, txy: -88 }
    - { element: 301, loadCase: LC2, detail: stringer-inner-hull, adjacentToWeld: true, materialFactor: 0.78, sx: 105, sy: 217, txy: 77 }
    - { element: 301, loadCase: LC3, detail: stringer-inner-hull, adjacentToWeld: true, materialFactor: 0.78, sx: 135, sy: 279, txy: 99 }
    - { element: 301, loadCase: LC4, detail: stringer-inner-hull, adjacentToWeld: true, materialFactor: 0.78, sx: -142, sy: -294, txy: -104 }
    - { element: 301, loadCase: LC5, detail: stringer-inner-hull, adjacentToWeld: true, materialFactor: 0.78, sx: 112, sy: 232, txy: 82 }
    - { element: 301, loadCase: LC6, detail: stringer-inner-hull, adjacentToWeld: true, materialFactor: 0.78, sx: -128, sy: -264, txy: -94 }
    - { element: 401, loadCase: LC1, detail: bulkhead-intersection, adjacentToWeld: true, materialFactor: 0.78, sx: -72, sy: 216, txy: -76 }
    - { element: 401, loadCase: LC2, detail: bulkhead-intersection, adjacentToWeld: true, materialFactor: 0.78, sx: 63, sy: -189, txy: 66 }
    - { element: 401, loadCase: LC3, detail: bulkhead-intersection, adjacentToWeld: true, materialFactor: 0.78, sx: 81, sy: -243, txy: 86 }
    - { element: 401, loadCase: LC4, detail: bulkhead-intersection, adjacentToWeld: true, materialFactor: 0.78, sx: -86, sy: 256, txy: -90 }
    - { element: 401, loadCase: LC5, detail: bulkhead-intersection, adjacentToWeld: true, materialFactor: 0.78, sx: 68, sy: -202, txy: 71 }
    - { element: 401, loadCase: LC6, detail: bulkhead-intersection, adjacentToWeld: true, materialFactor: 0.78, sx: -76, sy: 230, txy: -81 }
    - { element: 501, loadCase: LC1, detail: liquid-dome, adjacentToWeld: false, materialFactor: 0.78, sx: -352, sy: -24, txy: -32 }
    - { element: 501, loadCase: LC2, detail: liquid-dome, adjacentToWeld: false, materialFactor: 0.78, sx: 308, sy: 21, txy: 28 }
    - { element: 501, loadCase: LC3, detail: liquid-dome, adjacentToWeld: false, materialFactor: 0.78, sx: 396, sy: 27, txy: 36 }
    - { element: 501, loadCase: LC4, detail: liquid-dome, adjacentToWeld: false, materialFactor: 0.78, sx: -418, sy: -28, txy: -38 }
    - { element: 501, loadCase: LC5, detail: liquid-dome, adjacentToWeld: false, materialFactor: 0.78, sx: 330, sy: 22, txy: 30 }
    - { element: 501, loadCase: LC6, detail: liquid-dome, adjacentToWeld: false, materialFactor: 0.78, sx: -374, sy: -26, txy: -34 }
    - { element: 601, loadCase: LC1, detail: gas-dome, adjacentToWeld: false, materialFactor: 0.78, sx: -308, sy: -16, txy: -20 }
    - { element: 601, loadCase: LC2, detail: gas-dome, adjacentToWeld: false, materialFactor: 0.78, sx: 270, sy: 14, txy: 18 }
    - { element: 601, loadCase: LC3, detail: gas-dome, adjacentToWeld: false, materialFactor: 0.78, sx: 346, sy: 18, txy: 22 }
    - { element: 601, loadCase: LC4, detail: gas-dome, adjacentToWeld: false, materialFactor: 0.78, sx: -366, sy: -19, txy: -24 }
    - { element: 601, loadCase: LC5, detail: gas-dome, adjacentToWeld: false, materialFactor: 0.78, sx: 289, sy: 15, txy: 19 }
    - { element: 601, loadCase: LC6, detail: gas-dome, adjacentToWeld: false, materialFactor: 0.78, sx: -327, sy: -17, txy: -21 }
