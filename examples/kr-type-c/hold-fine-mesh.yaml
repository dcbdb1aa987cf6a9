# Mid-plane stresses in N/mm² at a saddle's bracket. Four elements of 25 mm are averaged, which the reviewer must accept.
check: kr-type-c/hold-fine-mesh
input:
  loadCases:
    - { loadCase: LC04, combination: S+D }
  materialFactor: 0.72
  details: # an element that is not named is taken to be at a weld
    - { name: Bracket edge, location: free-edge }
  areas: # mm²
    - { name: Toe, element: '101', area: 625 }
    - { name: Toe, element: '102', area: 625 }
    - { name: Toe, element: '103', area: 625 }
    - { name: Toe, element: '104', area: 625 }
  plates:
    - { element: '101', loadCase: LC04, group: Bracket toe, sx: 535, sy: 120, txy: 88 }
    - { element: '102', loadCase: LC04, group: Bracket toe, sx: 462, sy: 95, txy: 71 }
    - { element: '103', loadCase: LC04, group: Bracket toe, sx: 418, sy: 90, txy: 64 }
    - { element: '104', loadCase: LC04, group: Bracket toe, sx: 377, sy: 72, txy: 58 }
    - { element: '230', loadCase: LC04, group: Bracket edge, sx: 498, sy: 6, txy: 14 }
    - { element: '415', loadCase: LC04, group: Inner bottom, sx: 286, sy: 174, txy: 52 }
