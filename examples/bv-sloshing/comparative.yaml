# A new ship against a proven one. Areas in m², loads at model scale in one unit, capacities at full scale. The figures are made up.
# examples/sloshing-chain links the loads from two long-term sheets instead.
check: bv-sloshing/comparative
input:
  safetyFactor: 1.1
  capacityUnit: kPa
  areas:
    - { area: 0.25, referenceLoad: 96, referenceCapacity: 2400, targetLoad: 91, targetCapacity: 2800 }
    - { area: 1, referenceLoad: 58, referenceCapacity: 1350, targetLoad: 56, targetCapacity: 1600 }
    - { area: 2.25, referenceLoad: 36, referenceCapacity: 900, targetLoad: 38, targetCapacity: 1100 }
