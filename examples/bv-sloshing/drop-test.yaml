# One sensor on a 15° wedge, dropped from two heights. The histories are made up, and thinned:
# give real ones as `samples: { file: drops.csv }`.
check: bv-sloshing/drop-test
input:
  subject: sensors
  deadrise: 15 # deg
  density: 1 # t/m³
  records: # m, mm
    - { id: P1 low, dropHeight: 0.5, distance: 60 }
    - { id: P1 high, dropHeight: 1, distance: 60 }
  samples: # ms from the keel's touching, kPa
    - { record: P1 low, time: 2.65, pressure: 0 }
    - { record: P1 low, time: 3.18, pressure: 0 }
    - { record: P1 low, time: 3.33, pressure: 161 }
    - { record: P1 low, time: 3.48, pressure: 135 }
    - { record: P1 low, time: 3.81, pressure: 100 }
    - { record: P1 low, time: 4.64, pressure: 75 }
    - { record: P1 low, time: 6.63, pressure: 61 }
    - { record: P1 low, time: 9.95, pressure: 54 }
    - { record: P1 high, time: 1.88, pressure: 0 }
    - { record: P1 high, time: 2.25, pressure: 0 }
    - { record: P1 high, time: 2.36, pressure: 318 }
    - { record: P1 high, time: 2.46, pressure: 270 }
    - { record: P1 high, time: 2.7, pressure: 199 }
    - { record: P1 high, time: 3.28, pressure: 149 }
    - { record: P1 high, time: 4.69, pressure: 123 }
    - { record: P1 high, time: 7.04, pressure: 109 }
