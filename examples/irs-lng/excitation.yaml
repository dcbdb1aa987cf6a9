# Harmonic motion of a moored unit in a wind sea and a swell, for the loads on its pump tower.
# The RAOs are made up, and far coarser than real ones, which come from a file: raos: { file: ship.csv }.
check: irs-lng/excitation
input:
  headSeas: 180
  phaseSense: lead
  axes: z-up # x forward, y to port
  tankOffset: { x: 45, z: 6.5 } # m from the RAOs' reference point
  scale: 1 # full scale, for CFD
  history: harmonic # or irregular
  duration: 0.03 # hours
  timeStep: 0.1 # s
  speed: 0
  waves: # the swell comes from port, so its RAOs are mirrored
    - { spectrum: jonswap, gamma: 3.3, hs: 5.5, tp: 10, heading: 135 }
    - { spectrum: gauss, sigma: 0.04, hs: 2.5, tp: 14, heading: 225 }
  raos: # rad/s; m/m or deg/m; degrees
    - { motion: surge, heading: 135, frequency: 0.15, amplitude: 0.682, phase: 90 }
    - { motion: surge, heading: 135, frequency: 0.3, amplitude: 0.583, phase: 90 }
    - { motion: surge, heading: 135, frequency: 0.4, amplitude: 0.464, phase: 90 }
    - { motion: surge, heading: 135, frequency: 0.45, amplitude: 0.395, phase: 90 }
    - { motion: surge, heading: 135, frequency: 0.5, amplitude: 0.326, phase: 90 }
    - { motion: surge, heading: 135, frequency: 0.6, amplitude: 0.204, phase: 90 }
    - { motion: surge, heading: 135, frequency: 0.8, amplitude: 0.064, phase: 90 }
    - { motion: surge, heading: 135, frequency: 1.1, amplitude: 0.01, phase: 90 }
    - { motion: surge, heading: 135, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: sway, heading: 135, frequency: 0.15, amplitude: 0.682, phase: -90 }
    - { motion: sway, heading: 135, frequency: 0.3, amplitude: 0.583, phase: -90 }
    - { motion: sway, heading: 135, frequency: 0.4, amplitude: 0.464, phase: -90 }
    - { motion: sway, heading: 135, frequency: 0.45, amplitude: 0.395, phase: -90 }
    - { motion: sway, heading: 135, frequency: 0.5, amplitude: 0.326, phase: -90 }
    - { motion: sway, heading: 135, frequency: 0.6, amplitude: 0.204, phase: -90 }
    - { motion: sway, heading: 135, frequency: 0.8, amplitude: 0.064, phase: -90 }
    - { motion: sway, heading: 135, frequency: 1.1, amplitude: 0.01, phase: -90 }
    - { motion: sway, heading: 135, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: heave, heading: 135, frequency: 0.15, amplitude: 1.01, phase: -7 }
    - { motion: heave, heading: 135, frequency: 0.3, amplitude: 0.998, phase: -16 }
    - { motion: heave, heading: 135, frequency: 0.4, amplitude: 0.935, phase: -26 }
    - { motion: heave, heading: 135, frequency: 0.45, amplitude: 0.88, phase: -32 }
    - { motion: heave, heading: 135, frequency: 0.5, amplitude: 0.808, phase: -42 }
    - { motion: heave, heading: 135, frequency: 0.6, amplitude: 0.592, phase: -69 }
    - { motion: heave, heading: 135, frequency: 0.8, amplitude: 0.119, phase: -128 }
    - { motion: heave, heading: 135, frequency: 1.1, amplitude: 0.007, phase: -155 }
    - { motion: heave, heading: 135, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: roll, heading: 135, frequency: 0.15, amplitude: 0.101, phase: -95 }
    - { motion: roll, heading: 135, frequency: 0.3, amplitude: 0.547, phase: -106 }
    - { motion: roll, heading: 135, frequency: 0.4, amplitude: 1.596, phase: -135 }
    - { motion: roll, heading: 135, frequency: 0.45, amplitude: 2.254, phase: -180 }
    - { motion: roll, heading: 135, frequency: 0.5, amplitude: 1.651, phase: 139 }
    - { motion: roll, heading: 135, frequency: 0.6, amplitude: 0.734, phase: 112 }
    - { motion: roll, heading: 135, frequency: 0.8, amplitude: 0.229, phase: 101 }
    - { motion: roll, heading: 135, frequency: 1.1, amplitude: 0.049, phase: 97 }
    - { motion: roll, heading: 135, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: pitch, heading: 135, frequency: 0.15, amplitude: 0.1, phase: -96 }
    - { motion: pitch, heading: 135, frequency: 0.3, amplitude: 0.389, phase: -105 }
    - { motion: pitch, heading: 135, frequency: 0.4, amplitude: 0.635, phase: -113 }
    - { motion: pitch, heading: 135, frequency: 0.45, amplitude: 0.748, phase: -119 }
    - { motion: pitch, heading: 135, frequency: 0.5, amplitude: 0.84, phase: -126 }
    - { motion: pitch, heading: 135, frequency: 0.6, amplitude: 0.91, phase: -148 }
    - { motion: pitch, heading: 135, frequency: 0.8, amplitude: 0.398, phase: 152 }
    - { motion: pitch, heading: 135, frequency: 1.1, amplitude: 0.043, phase: 118 }
    - { motion: pitch, heading: 135, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: yaw, heading: 135, frequency: 0.15, amplitude: 0.036, phase: 180 }
    - { motion: yaw, heading: 135, frequency: 0.3, amplitude: 0.124, phase: 180 }
    - { motion: yaw, heading: 135, frequency: 0.4, amplitude: 0.175, phase: 180 }
    - { motion: yaw, heading: 135, frequency: 0.45, amplitude: 0.189, phase: 180 }
    - { motion: yaw, heading: 135, frequency: 0.5, amplitude: 0.192, phase: 180 }
    - { motion: yaw, heading: 135, frequency: 0.6, amplitude: 0.173, phase: 180 }
    - { motion: yaw, heading: 135, frequency: 0.8, amplitude: 0.097, phase: 180 }
    - { motion: yaw, heading: 135, frequency: 1.1, amplitude: 0.027, phase: 180 }
    - { motion: yaw, heading: 135, frequency: 2, amplitude: 0, phase: 0 }
