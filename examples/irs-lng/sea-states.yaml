# A turret-moored unit, which turns into the higher seas.
# The RAOs are made up, and far coarser than real ones, which come from a file: raos: { file: ship.csv }.
check: irs-lng/sea-states
input:
  fullSpeed: 0
  headSeas: 180
  returnPeriod: 25 # years
  waves: { spectrum: jonswap, gamma: 2 }
  scatter: # m, s. A file may also be a matrix, with hs/tz in its corner
    - { hs: 1, tz: 6, occurrences: 1900 }
    - { hs: 1, tz: 8, occurrences: 2400 }
    - { hs: 1, tz: 10, occurrences: 700 }
    - { hs: 3, tz: 6, occurrences: 500 }
    - { hs: 3, tz: 8, occurrences: 2300 }
    - { hs: 3, tz: 10, occurrences: 1300 }
    - { hs: 5, tz: 8, occurrences: 420 }
    - { hs: 5, tz: 10, occurrences: 380 }
    - { hs: 7, tz: 8, occurrences: 9 }
    - { hs: 7, tz: 10, occurrences: 31 }
    - { hs: 9, tz: 8, occurrences: 0.02 }
    - { hs: 9, tz: 10, occurrences: 0.05 }
  headingProbabilities: # a row without hs is for the heights that have none of their own
    - { hs: 1, heading: 120, probability: 0.4 }
    - { hs: 1, heading: 165, probability: 0.6 }
    - { hs: 3, heading: 120, probability: 0.1 }
    - { hs: 3, heading: 165, probability: 0.9 }
    - { heading: 165, probability: 1 }
  tank: # m, inside the primary barrier
    id: No. 2
    length: 44
    breadth: 38
    height: 27
    lowerChamferHeight: 4
    lowerChamferWidth: 4
    upperChamferHeight: 8.5
    upperChamferWidth: 8.5
  fillings: # fractions of the height
    - { filling: 0.2, probability: 0.3, maxHs: 6 }
    - { filling: 0.5, probability: 0.4 }
    - { filling: 0.8, probability: 0.3 }
  raos: # rad/s; m/m or deg/m; degrees
    - { motion: surge, heading: 120, frequency: 0.15, amplitude: 0.483, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.35, amplitude: 0.395, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.45, amplitude: 0.32, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.6, amplitude: 0.194, phase: 90 }
    - { motion: surge, heading: 120, frequency: 0.8, amplitude: 0.074, phase: 90 }
    - { motion: surge, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: sway, heading: 120, frequency: 0.15, amplitude: 0.837, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.35, amplitude: 0.684, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.45, amplitude: 0.554, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.6, amplitude: 0.337, phase: -90 }
    - { motion: sway, heading: 120, frequency: 0.8, amplitude: 0.129, phase: -90 }
    - { motion: sway, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: heave, heading: 120, frequency: 0.15, amplitude: 1.012, phase: -7 }
    - { motion: heave, heading: 120, frequency: 0.35, amplitude: 1.032, phase: -20 }
    - { motion: heave, heading: 120, frequency: 0.45, amplitude: 1.009, phase: -32 }
    - { motion: heave, heading: 120, frequency: 0.6, amplitude: 0.799, phase: -69 }
    - { motion: heave, heading: 120, frequency: 0.8, amplitude: 0.194, phase: -128 }
    - { motion: heave, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: roll, heading: 120, frequency: 0.15, amplitude: 0.123, phase: -95 }
    - { motion: roll, heading: 120, frequency: 0.35, amplitude: 1.155, phase: -115 }
    - { motion: roll, heading: 120, frequency: 0.45, amplitude: 2.955, phase: -180 }
    - { motion: roll, heading: 120, frequency: 0.6, amplitude: 1.044, phase: 112 }
    - { motion: roll, heading: 120, frequency: 0.8, amplitude: 0.359, phase: 101 }
    - { motion: roll, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: pitch, heading: 120, frequency: 0.15, amplitude: 0.073, phase: -96 }
    - { motion: pitch, heading: 120, frequency: 0.35, amplitude: 0.393, phase: -108 }
    - { motion: pitch, heading: 120, frequency: 0.45, amplitude: 0.622, phase: -119 }
    - { motion: pitch, heading: 120, frequency: 0.6, amplitude: 0.892, phase: -148 }
    - { motion: pitch, heading: 120, frequency: 0.8, amplitude: 0.471, phase: 152 }
    - { motion: pitch, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: yaw, heading: 120, frequency: 0.15, amplitude: 0.031, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.35, amplitude: 0.137, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.45, amplitude: 0.184, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.6, amplitude: 0.198, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 0.8, amplitude: 0.135, phase: 180 }
    - { motion: yaw, heading: 120, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 165, frequency: 0.15, amplitude: 0.928, phase: 90 }
    - { motion: surge, heading: 165, frequency: 0.35, amplitude: 0.658, phase: 90 }
    - { motion: surge, heading: 165, frequency: 0.45, amplitude: 0.442, phase: 90 }
    - { motion: surge, heading: 165, frequency: 0.6, amplitude: 0.192, phase: 90 }
    - { motion: surge, heading: 165, frequency: 0.8, amplitude: 0.053, phase: 90 }
    - { motion: surge, heading: 165, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: sway, heading: 165, frequency: 0.15, amplitude: 0.249, phase: -90 }
    - { motion: sway, heading: 165, frequency: 0.35, amplitude: 0.176, phase: -90 }
    - { motion: sway, heading: 165, frequency: 0.45, amplitude: 0.118, phase: -90 }
    - { motion: sway, heading: 165, frequency: 0.6, amplitude: 0.051, phase: -90 }
    - { motion: sway, heading: 165, frequency: 0.8, amplitude: 0.014, phase: -90 }
    - { motion: sway, heading: 165, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: heave, heading: 165, frequency: 0.15, amplitude: 1.006, phase: -7 }
    - { motion: heave, heading: 165, frequency: 0.35, amplitude: 0.889, phase: -20 }
    - { motion: heave, heading: 165, frequency: 0.45, amplitude: 0.722, phase: -32 }
    - { motion: heave, heading: 165, frequency: 0.6, amplitude: 0.408, phase: -69 }
    - { motion: heave, heading: 165, frequency: 0.8, amplitude: 0.071, phase: -128 }
    - { motion: heave, heading: 165, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: roll, heading: 165, frequency: 0.15, amplitude: 0.037, phase: -95 }
    - { motion: roll, heading: 165, frequency: 0.35, amplitude: 0.32, phase: -115 }
    - { motion: roll, heading: 165, frequency: 0.45, amplitude: 0.747, phase: -180 }
    - { motion: roll, heading: 165, frequency: 0.6, amplitude: 0.223, phase: 112 }
    - { motion: roll, heading: 165, frequency: 0.8, amplitude: 0.065, phase: 101 }
    - { motion: roll, heading: 165, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: pitch, heading: 165, frequency: 0.15, amplitude: 0.134, phase: -96 }
    - { motion: pitch, heading: 165, frequency: 0.35, amplitude: 0.626, phase: -108 }
    - { motion: pitch, heading: 165, frequency: 0.45, amplitude: 0.822, phase: -119 }
    - { motion: pitch, heading: 165, frequency: 0.6, amplitude: 0.842, phase: -148 }
    - { motion: pitch, heading: 165, frequency: 0.8, amplitude: 0.32, phase: 152 }
    - { motion: pitch, heading: 165, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: yaw, heading: 165, frequency: 0.15, amplitude: 0.018, phase: 180 }
    - { motion: yaw, heading: 165, frequency: 0.35, amplitude: 0.071, phase: 180 }
    - { motion: yaw, heading: 165, frequency: 0.45, amplitude: 0.078, phase: 180 }
    - { motion: yaw, heading: 165, frequency: 0.6, amplitude: 0.061, phase: 180 }
    - { motion: yaw, heading: 165, frequency: 0.8, amplitude: 0.03, phase: 180 }
    - { motion: yaw, heading: 165, frequency: 2, amplitude: 0, phase: 0 }
