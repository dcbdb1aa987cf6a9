# A short three-pipe tower, solved as a frame. Its members and joints are judged in every load case.
check: kr-pump-tower/frame
input:
  # x forward, y to port, z above the tank bottom, in mm. A and B are the discharge pipes, C the emergency pipe.
  nodes:
    - { id: A0, x: 0, y: -1080, z: 400 }
    - { id: B0, x: 0, y: 1080, z: 400 }
    - { id: C0, x: 1871, y: 0, z: 400 }
    - { id: A1, x: 0, y: -1080, z: 3720 }
    - { id: B1, x: 0, y: 1080, z: 3720 }
    - { id: C1, x: 1871, y: 0, z: 3720 }
    - { id: A2, x: 0, y: -1080, z: 7040 }
    - { id: B2, x: 0, y: 1080, z: 7040 }
    - { id: C2, x: 1871, y: 0, z: 7040 }
    - { id: A3, x: 0, y: -1080, z: 10360 }
    - { id: B3, x: 0, y: 1080, z: 10360 }
    - { id: C3, x: 1871, y: 0, z: 10360 }
    - { id: A4, x: 0, y: -1080, z: 13680 }
    - { id: B4, x: 0, y: 1080, z: 13680 }
    - { id: C4, x: 1871, y: 0, z: 13680 }
  members:
    - { id: P1A, from: A0, to: A1, role: pipe, diameter: 406.4, thickness: 12.7 }
    - { id: P1B, from: B0, to: B1, role: pipe, diameter: 406.4, thickness: 12.7 }
    - { id: P1C, from: C0, to: C1, role: pipe, diameter: 508, thickness: 12.7 }
    - { id: S0A, from: A0, to: B0, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: S0B, from: B0, to: C0, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: S0C, from: C0, to: A0, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: D1A, from: A0, to: B1, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: D1B, from: B0, to: C1, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: D1C, from: C0, to: A1, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: P2A, from: A1, to: A2, role: pipe, diameter: 406.4, thickness: 12.7 }
    - { id: P2B, from: B1, to: B2, role: pipe, diameter: 406.4, thickness: 12.7 }
    - { id: P2C, from: C1, to: C2, role: pipe, diameter: 508, thickness: 12.7 }
    - { id: S1A, from: A1, to: B1, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: S1B, from: B1, to: C1, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: S1C, from: C1, to: A1, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: D2A, from: A1, to: B2, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: D2B, from: B1, to: C2, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: D2C, from: C1, to: A2, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: P3A, from: A2, to: A3, role: pipe, diameter: 406.4, thickness: 12.7 }
    - { id: P3B, from: B2, to: B3, role: pipe, diameter: 406.4, thickness: 12.7 }
    - { id: P3C, from: C2, to: C3, role: pipe, diameter: 508, thickness: 12.7 }
    - { id: S2A, from: A2, to: B2, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: S2B, from: B2, to: C2, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: S2C, from: C2, to: A2, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: D3A, from: A2, to: B3, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: D3B, from: B2, to: C3, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: D3C, from: C2, to: A3, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: P4A, from: A3, to: A4, role: pipe, diameter: 406.4, thickness: 12.7 }
    - { id: P4B, from: B3, to: B4, role: pipe, diameter: 406.4, thickness: 12.7 }
    - { id: P4C, from: C3, to: C4, role: pipe, diameter: 508, thickness: 12.7 }
    - { id: S3A, from: A3, to: B3, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: S3B, from: B3, to: C3, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: S3C, from: C3, to: A3, role: strut, diameter: 141.3, thickness: 6.6 }
    - { id: D4A, from: A3, to: B4, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: D4B, from: B3, to: C4, role: brace, diameter: 141.3, thickness: 6.6 }
    - { id: D4C, from: C3, to: A4, role: brace, diameter: 141.3, thickness: 6.6 }
  # A kind fixes what the guideline fixes there. Or list the freedoms, as in `fixed: [ux, uy]`.
  supports:
    - { node: A4, kind: dome }
    - { node: B4, kind: dome }
    - { node: C4, kind: dome }
    - { node: C0, kind: main-guide }
    - { node: A0, kind: sub-guide }
  masses: # kg, N·m
    - { id: Starboard pump, node: A0, mass: 1900, torque: 3200 }
    - { id: Port pump, node: B0, mass: 1900, torque: 3200 }
  density: 0.47 # t/m³
  loadCases:
    # A case with a flow gives every part of the ship's motion, in m/s², deg/s² and deg.
    - id: seaway
      tank: filled
      filling: 70
      surgeAcceleration: 0.8
      swayAcceleration: 2.5
      heaveAcceleration: 0
      rollAcceleration: 0
      pitchAcceleration: 0
      yawAcceleration: 0
      rollAngle: 18
      pitchAngle: 0
    - { id: discharge, tank: filled, filling: 95, pumpsRunning: true }
  # m/s and m/s², relative to the tank. A real history has many more instants, and comes as a file or a link.
  flow:
    - {
        loadCase: seaway,
        time: 12,
        height: 0,
        velocityX: 1,
        velocityY: 3,
        accelerationX: 1,
        accelerationY: 2,
        wetted: 1,
      }
    - {
        loadCase: seaway,
        time: 12,
        height: 9600,
        velocityX: 1,
        velocityY: 6,
        accelerationX: 1,
        accelerationY: 5,
        wetted: 1,
      }
    - {
        loadCase: seaway,
        time: 12,
        height: 10600,
        velocityX: 0,
        velocityY: 0,
        accelerationX: 0,
        accelerationY: 0,
        wetted: 0,
      }
    - {
        loadCase: seaway,
        time: 15,
        height: 0,
        velocityX: 2,
        velocityY: 1,
        accelerationX: 2,
        accelerationY: 1,
        wetted: 1,
      }
    - {
        loadCase: seaway,
        time: 15,
        height: 9600,
        velocityX: 4,
        velocityY: 1,
        accelerationX: 3,
        accelerationY: 1,
        wetted: 1,
      }
    - {
        loadCase: seaway,
        time: 15,
        height: 10600,
        velocityX: 0,
        velocityY: 0,
        accelerationX: 0,
        accelerationY: 0,
        wetted: 0,
      }
  # Optional: the yard's own results, in N and N·mm, to set beside those found.
  yardForces:
    - { member: D4A, loadCase: seaway, axialForce: 117000, bendingMoment: 1500000 }
