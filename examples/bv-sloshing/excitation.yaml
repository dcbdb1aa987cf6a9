# Irregular motion of a tank for a screening run on the rig.
# The RAOs are made up, and far coarser than real ones, which come from a file: raos: { file: ship.csv }.
check: bv-sloshing/excitation
input:
  headSeas: 180
  phaseSense: lead
  axes: z-up # x forward, y to port
  tankOffset: { x: 45, z: 6.5 } # m from the RAOs' reference point
  scale: 40
  duration: 0.5 # hours at full scale; 5 if left out
  timeStep: 0.05 # s at model scale; 0.01 if left out
  components: 200 # 500 if left out
  seed: 1
  speed: 19.5 # knots, in this sea state
  raoSpeed: 19.5
  waves:
    - { spectrum: pierson-moskowitz, hs: 7.5, tz: 9.5, heading: 120 }
  raos: # rad/s; m/m or deg/m; degrees
    - { motion: surge, heading: 120, frequency: 0.15, amplitude: 0.483, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.3, amplitude: 0.425, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.4, amplitude: 0.36, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.45, amplitude: 0.32, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.5, amplitude: 0.278, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.6, amplitude: 0.194, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.8, amplitude: 0.074, phase: 90 }
    - { motion: surge, heading: 120, frequency: 1.1, amplitude: 0.013, phase: 90 }
    - { motion: surge, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: sway, heading: 120, frequency: 0.15, amplitude: 0.837, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.3, amplitude: 0.737, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.4, amplitude: 0.623, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.45, amplitude: 0.554, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.5, amplitude: 0.481, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.6, amplitude: 0.337, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.8, amplitude: 0.129, phase: -90 }
    - { motion: sway, heading: 120, frequency: 1.1, amplitude: 0.022, phase: -90 }
    - { motion: sway, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: heave, heading: 120, frequency: 0.15, amplitude: 1.016, phase: -7 }
    - { motion: heave, heading: 120, frequency: 0.3, amplitude: 1.048, phase: -17 }
    - { motion: heave, heading: 120, frequency: 0.4, amplitude: 1.057, phase: -28 }
    - { motion: heave, heading: 120, frequency: 0.45, amplitude: 1.047, phase: -35 }
    - { motion: heave, heading: 120, frequency: 0.5, amplitude: 1.015, phase: -46 }
    - { motion: heave, heading: 120, frequency: 0.6, amplitude: 0.803, phase: -77 }
    - { motion: heave, heading: 120, frequency: 0.8, amplitude: 0.173, phase: -133 }
    - { motion: heave, heading: 120, frequency: 1.1, amplitude: 0.012, phase: -157 }
    - { motion: heave, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: roll, heading: 120, frequency: 0.15, amplitude: 0.125, phase: -95 }
    - { motion: roll, heading: 120, frequency: 0.3, amplitude: 0.721, phase: -108 }
    - { motion: roll, heading: 120, frequency: 0.4, amplitude: 2.302, phase: -146 }
    - { motion: roll, heading: 120, frequency: 0.45, amplitude: 2.709, phase: 162 }
    - { motion: roll, heading: 120, frequency: 0.5, amplitude: 1.821, phase: 130 }
    - { motion: roll, heading: 120, frequency: 0.6, amplitude: 0.898, phase: 110 }
    - { motion: roll, heading: 120, frequency: 0.8, amplitude: 0.322, phase: 100 }
    - { motion: roll, heading: 120, frequency: 1.1, amplitude: 0.075, phase: 96 }
    - { motion: roll, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: pitch, heading: 120, frequency: 0.15, amplitude: 0.073, phase: -97 }
    - { motion: pitch, heading: 120, frequency: 0.3, amplitude: 0.296, phase: -106 }
    - { motion: pitch, heading: 120, frequency: 0.4, amplitude: 0.519, phase: -115 }
    - { motion: pitch, heading: 120, frequency: 0.45, amplitude: 0.644, phase: -121 }
    - { motion: pitch, heading: 120, frequency: 0.5, amplitude: 0.766, phase: -130 }
    - { motion: pitch, heading: 120, frequency: 0.6, amplitude: 0.916, phase: -155 }
    - { motion: pitch, heading: 120, frequency: 0.8, amplitude: 0.423, phase: 145 }
    - { motion: pitch, heading: 120, frequency: 1.1, amplitude: 0.053, phase: 116 }
    - { motion: pitch, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: yaw, heading: 120, frequency: 0.15, amplitude: 0.031, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.3, amplitude: 0.108, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.4, amplitude: 0.163, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.45, amplitude: 0.184, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.5, amplitude: 0.197, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.6, amplitude: 0.198, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.8, amplitude: 0.135, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 1.1, amplitude: 0.043, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
