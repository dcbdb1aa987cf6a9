# A carrier in the North Atlantic, at its standard fillings.
# The RAOs are made up, and far coarser than real ones, which come from a file: raos: { file: ship.csv }.
check: bv-sloshing/sea-states
input:
  standardScatter: iacs-rec34-rev1
  fullSpeed: 19.5 # knots
  headSeas: 180
  # Two headings keep this example short. Leave the table out for equiprobable headings.
  headingProbabilities:
    - { heading: 90, probability: 0.5 }
    - { heading: 150, probability: 0.5 }
  limits: { roll: 14 } # degrees, at the 1/10 level
  heightStep: 4 # m; with periodStep, it joins sea states into fewer conditions
  periodStep: 2 # s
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
    - { filling: 0.1, probability: 0.45 }
    - { filling: 0.7, probability: 0.05 }
    - { filling: 0.95, probability: 0.5 }
  raos: # rad/s; m/m or deg/m; degrees
    - { motion: surge, heading: 90, speed: 5, frequency: 0.15, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 5, frequency: 0.35, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 5, frequency: 0.45, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 5, frequency: 0.6, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 5, frequency: 0.8, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: sway, heading: 90, speed: 5, frequency: 0.15, amplitude: 0.968, phase: -90 }
    - { motion: sway, heading: 90, speed: 5, frequency: 0.35, amplitude: 0.84, phase: -90 }
    - { motion: sway, heading: 90, speed: 5, frequency: 0.45, amplitude: 0.749, phase: -90 }
    - { motion: sway, heading: 90, speed: 5, frequency: 0.6, amplitude: 0.598, phase: -90 }
    - { motion: sway, heading: 90, speed: 5, frequency: 0.8, amplitude: 0.401, phase: -90 }
    - { motion: sway, heading: 90, speed: 5, frequency: 2, amplitude: 0.003, phase: -90 }
    - { motion: heave, heading: 90, speed: 5, frequency: 0.15, amplitude: 1.014, phase: -7 }
    - { motion: heave, heading: 90, speed: 5, frequency: 0.35, amplitude: 1.096, phase: -20 }
    - { motion: heave, heading: 90, speed: 5, frequency: 0.45, amplitude: 1.181, phase: -32 }
    - { motion: heave, heading: 90, speed: 5, frequency: 0.6, amplitude: 1.23, phase: -69 }
    - { motion: heave, heading: 90, speed: 5, frequency: 0.8, amplitude: 0.523, phase: -128 }
    - { motion: heave, heading: 90, speed: 5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: roll, heading: 90, speed: 5, frequency: 0.15, amplitude: 0.143, phase: -95 }
    - { motion: roll, heading: 90, speed: 5, frequency: 0.35, amplitude: 1.375, phase: -115 }
    - { motion: roll, heading: 90, speed: 5, frequency: 0.45, amplitude: 3.691, phase: -180 }
    - { motion: roll, heading: 90, speed: 5, frequency: 0.6, amplitude: 1.496, phase: 112 }
    - { motion: roll, heading: 90, speed: 5, frequency: 0.8, amplitude: 0.681, phase: 101 }
    - { motion: roll, heading: 90, speed: 5, frequency: 2, amplitude: 0.004, phase: 93 }
    - { motion: pitch, heading: 90, speed: 5, frequency: 0.15, amplitude: 0.007, phase: -96 }
    - { motion: pitch, heading: 90, speed: 5, frequency: 0.35, amplitude: 0.038, phase: -108 }
    - { motion: pitch, heading: 90, speed: 5, frequency: 0.45, amplitude: 0.066, phase: -119 }
    - { motion: pitch, heading: 90, speed: 5, frequency: 0.6, amplitude: 0.125, phase: -148 }
    - { motion: pitch, heading: 90, speed: 5, frequency: 0.8, amplitude: 0.116, phase: 152 }
    - { motion: pitch, heading: 90, speed: 5, frequency: 2, amplitude: 0.001, phase: 101 }
    - { motion: yaw, heading: 90, speed: 5, frequency: 0.15, amplitude: 0.003, phase: 0 }
    - { motion: yaw, heading: 90, speed: 5, frequency: 0.35, amplitude: 0.012, phase: 0 }
    - { motion: yaw, heading: 90, speed: 5, frequency: 0.45, amplitude: 0.018, phase: 0 }
    - { motion: yaw, heading: 90, speed: 5, frequency: 0.6, amplitude: 0.025, phase: 0 }
    - { motion: yaw, heading: 90, speed: 5, frequency: 0.8, amplitude: 0.03, phase: 0 }
    - { motion: yaw, heading: 90, speed: 5, frequency: 2, amplitude: 0.002, phase: 0 }
    - { motion: surge, heading: 150, speed: 5, frequency: 0.15, amplitude: 0.833, phase: 90 }
    - { motion: surge, heading: 150, speed: 5, frequency: 0.35, amplitude: 0.613, phase: 90 }
    - { motion: surge, heading: 150, speed: 5, frequency: 0.45, amplitude: 0.429, phase: 90 }
    - { motion: surge, heading: 150, speed: 5, frequency: 0.6, amplitude: 0.198, phase: 90 }
    - { motion: surge, heading: 150, speed: 5, frequency: 0.8, amplitude: 0.057, phase: 90 }
    - { motion: surge, heading: 150, speed: 5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: sway, heading: 150, speed: 5, frequency: 0.15, amplitude: 0.481, phase: -90 }
    - { motion: sway, heading: 150, speed: 5, frequency: 0.35, amplitude: 0.354, phase: -90 }
    - { motion: sway, heading: 150, speed: 5, frequency: 0.45, amplitude: 0.248, phase: -90 }
    - { motion: sway, heading: 150, speed: 5, frequency: 0.6, amplitude: 0.114, phase: -90 }
    - { motion: sway, heading: 150, speed: 5, frequency: 0.8, amplitude: 0.033, phase: -90 }
    - { motion: sway, heading: 150, speed: 5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: heave, heading: 150, speed: 5, frequency: 0.15, amplitude: 1.009, phase: -7 }
    - { motion: heave, heading: 150, speed: 5, frequency: 0.35, amplitude: 0.932, phase: -21 }
    - { motion: heave, heading: 150, speed: 5, frequency: 0.45, amplitude: 0.794, phase: -34 }
    - { motion: heave, heading: 150, speed: 5, frequency: 0.6, amplitude: 0.472, phase: -73 }
    - { motion: heave, heading: 150, speed: 5, frequency: 0.8, amplitude: 0.081, phase: -130 }
    - { motion: heave, heading: 150, speed: 5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: roll, heading: 150, speed: 5, frequency: 0.15, amplitude: 0.071, phase: -95 }
    - { motion: roll, heading: 150, speed: 5, frequency: 0.35, amplitude: 0.657, phase: -117 }
    - { motion: roll, heading: 150, speed: 5, frequency: 0.45, amplitude: 1.461, phase: 172 }
    - { motion: roll, heading: 150, speed: 5, frequency: 0.6, amplitude: 0.432, phase: 111 }
    - { motion: roll, heading: 150, speed: 5, frequency: 0.8, amplitude: 0.131, phase: 101 }
    - { motion: roll, heading: 150, speed: 5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: pitch, heading: 150, speed: 5, frequency: 0.15, amplitude: 0.121, phase: -97 }
    - { motion: pitch, heading: 150, speed: 5, frequency: 0.35, amplitude: 0.591, phase: -109 }
    - { motion: pitch, heading: 150, speed: 5, frequency: 0.45, amplitude: 0.815, phase: -120 }
    - { motion: pitch, heading: 150, speed: 5, frequency: 0.6, amplitude: 0.885, phase: -151 }
    - { motion: pitch, heading: 150, speed: 5, frequency: 0.8, amplitude: 0.331, phase: 149 }
    - { motion: pitch, heading: 150, speed: 5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: yaw, heading: 150, speed: 5, frequency: 0.15, amplitude: 0.032, phase: 180 }
    - { motion: yaw, heading: 150, speed: 5, frequency: 0.35, amplitude: 0.126, phase: 180 }
    - { motion: yaw, heading: 150, speed: 5, frequency: 0.45, amplitude: 0.146, phase: 180 }
    - { motion: yaw, heading: 150, speed: 5, frequency: 0.6, amplitude: 0.12, phase: 180 }
    - { motion: yaw, heading: 150, speed: 5, frequency: 0.8, amplitude: 0.061, phase: 180 }
    - { motion: yaw, heading: 150, speed: 5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 19.5, frequency: 0.15, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 19.5, frequency: 0.35, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 19.5, frequency: 0.45, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 19.5, frequency: 0.6, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 19.5, frequency: 0.8, amplitude: 0, phase: 0 }
    - { motion: surge, heading: 90, speed: 19.5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: sway, heading: 90, speed: 19.5, frequency: 0.15, amplitude: 0.968, phase: -90 }
    - { motion: sway, heading: 90, speed: 19.5, frequency: 0.35, amplitude: 0.84, phase: -90 }
    - { motion: sway, heading: 90, speed: 19.5, frequency: 0.45, amplitude: 0.749, phase: -90 }
    - { motion: sway, heading: 90, speed: 19.5, frequency: 0.6, amplitude: 0.598, phase: -90 }
    - { motion: sway, heading: 90, speed: 19.5, frequency: 0.8, amplitude: 0.401, phase: -90 }
    - { motion: sway, heading: 90, speed: 19.5, frequency: 2, amplitude: 0.003, phase: -90 }
    - { motion: heave, heading: 90, speed: 19.5, frequency: 0.15, amplitude: 1.014, phase: -7 }
    - { motion: heave, heading: 90, speed: 19.5, frequency: 0.35, amplitude: 1.096, phase: -20 }
    - { motion: heave, heading: 90, speed: 19.5, frequency: 0.45, amplitude: 1.181, phase: -32 }
    - { motion: heave, heading: 90, speed: 19.5, frequency: 0.6, amplitude: 1.23, phase: -69 }
    - { motion: heave, heading: 90, speed: 19.5, frequency: 0.8, amplitude: 0.523, phase: -128 }
    - { motion: heave, heading: 90, speed: 19.5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: roll, heading: 90, speed: 19.5, frequency: 0.15, amplitude: 0.143, phase: -95 }
    - { motion: roll, heading: 90, speed: 19.5, frequency: 0.35, amplitude: 1.375, phase: -115 }
    - { motion: roll, heading: 90, speed: 19.5, frequency: 0.45, amplitude: 3.691, phase: -180 }
    - { motion: roll, heading: 90, speed: 19.5, frequency: 0.6, amplitude: 1.496, phase: 112 }
    - { motion: roll, heading: 90, speed: 19.5, frequency: 0.8, amplitude: 0.681, phase: 101 }
    - { motion: roll, heading: 90, speed: 19.5, frequency: 2, amplitude: 0.004, phase: 93 }
    - { motion: pitch, heading: 90, speed: 19.5, frequency: 0.15, amplitude: 0.007, phase: -96 }
    - { motion: pitch, heading: 90, speed: 19.5, frequency: 0.35, amplitude: 0.038, phase: -108 }
    - { motion: pitch, heading: 90, speed: 19.5, frequency: 0.45, amplitude: 0.066, phase: -119 }
    - { motion: pitch, heading: 90, speed: 19.5, frequency: 0.6, amplitude: 0.125, phase: -148 }
    - { motion: pitch, heading: 90, speed: 19.5, frequency: 0.8, amplitude: 0.116, phase: 152 }
    - { motion: pitch, heading: 90, speed: 19.5, frequency: 2, amplitude: 0.001, phase: 101 }
    - { motion: yaw, heading: 90, speed: 19.5, frequency: 0.15, amplitude: 0.003, phase: 0 }
    - { motion: yaw, heading: 90, speed: 19.5, frequency: 0.35, amplitude: 0.012, phase: 0 }
    - { motion: yaw, heading: 90, speed: 19.5, frequency: 0.45, amplitude: 0.018, phase: 0 }
    - { motion: yaw, heading: 90, speed: 19.5, frequency: 0.6, amplitude: 0.025, phase: 0 }
    - { motion: yaw, heading: 90, speed: 19.5, frequency: 0.8, amplitude: 0.03, phase: 0 }
    - { motion: yaw, heading: 90, speed: 19.5, frequency: 2, amplitude: 0.002, phase: 0 }
    - { motion: surge, heading: 150, speed: 19.5, frequency: 0.15, amplitude: 0.833, phase: 90 }
    - { motion: surge, heading: 150, speed: 19.5, frequency: 0.35, amplitude: 0.613, phase: 90 }
    - { motion: surge, heading: 150, speed: 19.5, frequency: 0.45, amplitude: 0.429, phase: 90 }
    - { motion: surge, heading: 150, speed: 19.5, frequency: 0.6, amplitude: 0.198, phase: 90 }
    - { motion: surge, heading: 150, speed: 19.5, frequency: 0.8, amplitude: 0.057, phase: 90 }
    - { motion: surge, heading: 150, speed: 19.5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: sway, heading: 150, speed: 19.5, frequency: 0.15, amplitude: 0.481, phase: -90 }
    - { motion: sway, heading: 150, speed: 19.5, frequency: 0.35, amplitude: 0.354, phase: -90 }
    - { motion: sway, heading: 150, speed: 19.5, frequency: 0.45, amplitude: 0.248, phase: -90 }
    - { motion: sway, heading: 150, speed: 19.5, frequency: 0.6, amplitude: 0.114, phase: -90 }
    - { motion: sway, heading: 150, speed: 19.5, frequency: 0.8, amplitude: 0.033, phase: -90 }
    - { motion: sway, heading: 150, speed: 19.5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: heave, heading: 150, speed: 19.5, frequency: 0.15, amplitude: 1.014, phase: -7 }
    - { motion: heave, heading: 150, speed: 19.5, frequency: 0.35, amplitude: 0.961, phase: -23 }
    - { motion: heave, heading: 150, speed: 19.5, frequency: 0.45, amplitude: 0.834, phase: -38 }
    - { motion: heave, heading: 150, speed: 19.5, frequency: 0.6, amplitude: 0.468, phase: -83 }
    - { motion: heave, heading: 150, speed: 19.5, frequency: 0.8, amplitude: 0.07, phase: -136 }
    - { motion: heave, heading: 150, speed: 19.5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: roll, heading: 150, speed: 19.5, frequency: 0.15, amplitude: 0.072, phase: -96 }
    - { motion: roll, heading: 150, speed: 19.5, frequency: 0.35, amplitude: 0.747, phase: -123 }
    - { motion: roll, heading: 150, speed: 19.5, frequency: 0.45, amplitude: 1.235, phase: 151 }
    - { motion: roll, heading: 150, speed: 19.5, frequency: 0.6, amplitude: 0.36, phase: 108 }
    - { motion: roll, heading: 150, speed: 19.5, frequency: 0.8, amplitude: 0.115, phase: 100 }
    - { motion: roll, heading: 150, speed: 19.5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: pitch, heading: 150, speed: 19.5, frequency: 0.15, amplitude: 0.121, phase: -97 }
    - { motion: pitch, heading: 150, speed: 19.5, frequency: 0.35, amplitude: 0.607, phase: -110 }
    - { motion: pitch, heading: 150, speed: 19.5, frequency: 0.45, amplitude: 0.852, phase: -123 }
    - { motion: pitch, heading: 150, speed: 19.5, frequency: 0.6, amplitude: 0.907, phase: -160 }
    - { motion: pitch, heading: 150, speed: 19.5, frequency: 0.8, amplitude: 0.288, phase: 141 }
    - { motion: pitch, heading: 150, speed: 19.5, frequency: 2, amplitude: 0, phase: 0 }
    - { motion: yaw, heading: 150, speed: 19.5, frequency: 0.15, amplitude: 0.032, phase: 180 }
    - { motion: yaw, heading: 150, speed: 19.5, frequency: 0.35, amplitude: 0.126, phase: 180 }
    - { motion: yaw, heading: 150, speed: 19.5, frequency: 0.45, amplitude: 0.146, phase: 180 }
    - { motion: yaw, heading: 150, speed: 19.5, frequency: 0.6, amplitude: 0.12, phase: 180 }
    - { motion: yaw, heading: 150, speed: 19.5, frequency: 0.8, amplitude: 0.061, phase: 180 }
    - { motion: yaw, heading: 150, speed: 19.5, frequency: 2, amplitude: 0, phase: 0 }
