# Yield of the plate elements of a cargo hold model (IRS 3.2.9.1.1). Stresses in N/mm².
check: irs-lng/plate-yield
input:
  # A row is one element in one load case: the mid-plane stress at its centre.
  # For a whole model, name a file: stresses: { file: stresses.csv }
  stresses:
    - { element: 10412, loadCase: LC1, group: Inner bottom, sx: 142.6, sy: -38.1, txy: 21.4 }
    - { element: 10412, loadCase: LC2, group: Inner bottom, sx: -118.3, sy: 44.9, txy: -17.2 }
    - { element: 20877, loadCase: LC1, group: Trunk deck, sx: -221.5, sy: -12.7, txy: 9.8 }
    - { element: 20877, loadCase: LC2, group: Trunk deck, sx: 248.2, sy: 15.3, txy: -11.6 }
    - { element: 31050, loadCase: LC1, group: Floors, sx: 36.4, sy: -61.8, txy: 88.5 }
    - { element: 31050, loadCase: LC2, group: Floors, sx: -22.9, sy: 47.2, txy: -73.1 }
  # A row's own materialFactor comes first, then its group's, then the figure for all.
  groups:
    - { group: Trunk deck, materialFactor: 0.72 }
  materialFactor: 1
