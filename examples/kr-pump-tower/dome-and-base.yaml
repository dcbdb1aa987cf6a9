# Surface stresses in N/mm², from a detailed model of each part. A whole model is given as `{ file: dome.csv }`.
check: kr-pump-tower/dome-and-base
input:
  domeCover:
    - { element: '4101 top', loadCase: Transverse, group: Cover plate, sx: 118, sy: 64, txy: 22 }
    - { element: '4101 bottom', loadCase: Transverse, group: Cover plate, sx: -96, sy: -51, txy: -17 }
    - { element: '4388 top', loadCase: Longitudinal, group: Pipe collar, sx: -142, sy: -38, txy: 35 }
  basePlate:
    - { element: '9020 top', loadCase: Transverse, group: Guide, sx: 88, sy: -41, txy: 46 }
    - { element: '9154 bottom', loadCase: Pump torque, group: Pump seat, sx: 35, sy: 12, txy: 28 }
