# The mesh of a local model, in mm and degrees. Each zone is a group of elements.
check: kr-type-c/hold-mesh
input:
  zones:
    - { group: Bracket toe, extent: 12, facePlateElements: 3 }
  # prettier-ignore
  elements:
    - { element: '101', group: Bracket toe, nodes: 4, longestEdge: 25, aspectRatio: 1, smallestAngle: 90, largestAngle: 90 }
    - { element: '160', group: Bracket toe, nodes: 4, longestEdge: 48, aspectRatio: 1.2, smallestAngle: 74, largestAngle: 108 }
    - { element: '702', group: Transition, nodes: 3, longestEdge: 190, aspectRatio: 1.3, smallestAngle: 48, largestAngle: 75 }
