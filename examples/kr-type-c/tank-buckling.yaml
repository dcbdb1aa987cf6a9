# Critical pressures against the external design pressure, in N/mm².
check: kr-type-c/tank-buckling
input:
  externalPressure: 0.035
  parts:
    - { id: between-rings, shape: cylinder, method: formula, criticalPressure: 0.162 }
    - { id: heads, shape: sphere, method: eigenvalue, criticalPressure: 0.81 }
    - { id: y-joint, shape: cylinder, method: non-linear, criticalPressure: 0.094, atDiscontinuity: true }
