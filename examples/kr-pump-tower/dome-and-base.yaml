# Stresses at both surfaces in N/mm², from a detailed model of each part. A whole model is given as `{ file: dome.csv }`.
check: kr-pump-tower/dome-and-base
input:
  domeCover:
    - {
        element: '4101',
        loadCase: Transverse,
        group: Cover plate,
        topSx: 118,
        topSy: 64,
        topTxy: 22,
        bottomSx: -96,
        bottomSy: -51,
        bottomTxy: -17,
      }
    - {
        element: '4388',
        loadCase: Longitudinal,
        group: Pipe collar,
        topSx: -142,
        topSy: -38,
        topTxy: 35,
        bottomSx: 104,
        bottomSy: 29,
        bottomTxy: -21,
      }
  basePlate:
    - {
        element: '9020',
        loadCase: Transverse,
        group: Guide,
        topSx: 88,
        topSy: -41,
        topTxy: 46,
        bottomSx: -52,
        bottomSy: 18,
        bottomTxy: 30,
      }
    - {
        element: '9154',
        loadCase: Pump torque,
        group: Pump seat,
        topSx: -21,
        topSy: -9,
        topTxy: 16,
        bottomSx: 35,
        bottomSy: 12,
        bottomTxy: 28,
      }
