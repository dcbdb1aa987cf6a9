# Mid-plane stresses in N/mm² from a hold model. A whole model is given as `plates: { file: hold.csv }`.
check: kr-type-c/hold-yield
input:
  loadCases:
    - { loadCase: LC04, combination: S+D }
    - { loadCase: LC15, combination: S }
  materialFactor: 0.78 # unless `steels` or the row says otherwise
  steels:
    - { name: Floor 62, materialFactor: 1 }
  cutOuts: # mm and mm²
    - { name: Floor 62, webHeight: 1700, modelledThickness: 13, shearArea: 16900 }
    - {
        name: '5230',
        by: element,
        webHeight: 900,
        modelledThickness: 12,
        shearArea: 9500,
        exception: both-slots,
      }
  plates:
    - { element: '1204', loadCase: LC04, group: Upper deck, sx: -248, sy: -21, txy: 18 }
    - { element: '1204', loadCase: LC15, group: Upper deck, sx: -96, sy: -8, txy: 7 }
    - { element: '3377', loadCase: LC04, group: Floor 62, sx: 42, sy: -65, txy: 84 }
    - { element: '3377', loadCase: LC15, group: Floor 62, sx: 31, sy: -48, txy: 63 }
    - { element: '5230', loadCase: LC04, group: Side web, sx: 77, sy: 20, txy: 112 }
    - { element: '5230', loadCase: LC15, group: Side web, sx: 50, sy: 11, txy: 80 }
  beams:
    - { element: '8011', loadCase: LC04, group: Saddle face plate, axialStress: -214 }
    - { element: '8011', loadCase: LC15, group: Saddle face plate, axialStress: -167 }
