# The ship's motion at the instant of the greatest transverse sloshing force. Axes: x forward, y to port, z up.
check: kr-pump-tower/inertial-load
input:
  surgeAcceleration: 0.2 # m/s², without gravity
  swayAcceleration: -1.1
  heaveAcceleration: 1.6
  rollAcceleration: 3.2 # deg/s²
  pitchAcceleration: 0.6
  yawAcceleration: 0.15
  rollAngle: -17 # deg; positive with starboard down
  pitchAngle: -1.5 # positive with the bow down
  masses: # kg, and m from the point whose motions are given
    - { id: Pumps and base plate, mass: 7400, x: 28, y: 0, z: -12.5 }
    - { id: Lower tower, mass: 14200, x: 28, y: 0, z: -5.5 }
    - { id: Upper tower, mass: 13600, x: 28, y: 0, z: 9 }
