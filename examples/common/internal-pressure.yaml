# A cylindrical tank, 14 m across, with hemispherical ends and a dome. Lengths in m, z up from its axis.
check: common/internal-pressure
input:
  designVapourPressure: 0.5 # N/mm²
  density: 0.61 # t/m³
  # In g. Each may be a link: { from: accelerations.yaml, value: verticalAcceleration }
  longitudinalAcceleration: 0.22
  transverseAcceleration: 0.68
  verticalAcceleration: 0.75
  tank: # for a prismatic tank, list every corner and leave out the radius
    - { id: aft-end, x: -10, y: 0, z: 0, radius: 7 }
    - { id: fore-end, x: 10, y: 0, z: 0, radius: 7 }
    - { id: dome-top, x: -6, y: 0, z: 8.5 }
  points:
    - { id: bottom-at-saddle, x: 8, y: 0, z: -7 }
    - { id: side, x: 0, y: 7, z: 0 }
    - { id: fore-pole, x: 17, y: 0, z: 0 }
