# The two ships' loads by link, against made-up capacities at full scale.
check: bv-sloshing/comparative
input:
  referenceLoads: { from: ../bv-sloshing/long-term.yaml, table: sizes }
  targetLoads: { from: long-term.yaml, table: sizes }
  capacityUnit: kPa
  referenceCapacities:
    - { area: 0.25, capacity: 1900 }
    - { area: 2.25, capacity: 900 }
  targetCapacities:
    - { area: 0.25, capacity: 2300 }
    - { area: 1, capacity: 1750 }
  safetyFactor: 1.1
