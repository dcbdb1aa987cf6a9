# Mesh of a cargo hold model with one fine zone (IRS 3.2.4 and 3.3.3.3). Lengths in mm.
check: irs-lng/mesh
input:
  # For a whole model, name its deck: elements: { file: hold.bdf, lengthUnit: mm }
  elements:
    - { element: 10412, group: Inner bottom, nodes: 4, longestEdge: 840, shortestEdge: 800 }
    - { element: 20877, group: Trunk deck, nodes: 4, longestEdge: 840, shortestEdge: 700 }
    - { element: 31050, group: Floors, nodes: 4, longestEdge: 800, shortestEdge: 420 }
    - { element: 90001, group: Lower knuckle, nodes: 4, longestEdge: 48, shortestEdge: 45 }
  stiffenerSpacing: 820
  frameSpacing: 3360
  groups:
    - { group: Trunk deck, stiffenerSpacing: 750 }
    - { group: Lower knuckle, mesh: fine }
  hotSpots:
    - { id: Lower knuckle at frame 92, flankingElements: 12 }
