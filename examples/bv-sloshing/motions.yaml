# A carrier lying beam on to the waves. The RAOs are made up. For a program's file, write for example
#   raos: { file: ship.4, lengthScale: 1 }   or   raos: { file: sway.rao, otherFiles: [roll.rao] }
check: bv-sloshing/motions
input:
  headSeas: 180
  speed: 0 # knots
  axes: z-up # x forward, y to port
  tankOffset: { z: 6.5 } # m above the RAOs' reference point
  seaStates:
    - { id: Storm, spectrum: pierson-moskowitz, hs: 7.5, tz: 9.5, heading: 90 }
    # Two spectra make up one sea state. The swell comes from port, so its RAOs are mirrored.
    - { id: Wind sea, partOf: Site, spectrum: jonswap, gamma: 3.3, hs: 3.2, tp: 8, heading: 90 }
    - { id: Swell, partOf: Site, spectrum: gauss, sigma: 0.04, hs: 2.5, tp: 14, heading: 270 }
  raos: # rad/s; m/m or deg/m; degrees
    - { motion: sway, heading: 90, frequency: 0.2, amplitude: 0.937, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.3, amplitude: 0.863, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.35, amplitude: 0.819, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.38, amplitude: 0.790, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.41, amplitude: 0.760, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.44, amplitude: 0.729, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.47, amplitude: 0.697, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.5, amplitude: 0.665, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.54, amplitude: 0.622, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.58, amplitude: 0.578, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.62, amplitude: 0.534, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.67, amplitude: 0.481, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.72, amplitude: 0.429, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.78, amplitude: 0.371, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.84, amplitude: 0.316, phase: -90 }
    - { motion: sway, heading: 90, frequency: 0.9, amplitude: 0.267, phase: -90 }
    - { motion: sway, heading: 90, frequency: 1.0, amplitude: 0.196, phase: -90 }
    - { motion: sway, heading: 90, frequency: 1.2, amplitude: 0.096, phase: -90 }
    - { motion: sway, heading: 90, frequency: 1.5, amplitude: 0.025, phase: -90 }
    - { motion: sway, heading: 90, frequency: 2.0, amplitude: 0.001, phase: -90 }
    - { motion: roll, heading: 90, frequency: 0.2, amplitude: 0.273, phase: -98 }
    - { motion: roll, heading: 90, frequency: 0.3, amplitude: 0.811, phase: -107 }
    - { motion: roll, heading: 90, frequency: 0.35, amplitude: 1.416, phase: -117 }
    - { motion: roll, heading: 90, frequency: 0.38, amplitude: 2.032, phase: -129 }
    - { motion: roll, heading: 90, frequency: 0.41, amplitude: 2.876, phase: -150 }
    - { motion: roll, heading: 90, frequency: 0.44, amplitude: 3.436, phase: -180 }
    - { motion: roll, heading: 90, frequency: 0.47, amplitude: 3.076, phase: 151 }
    - { motion: roll, heading: 90, frequency: 0.5, amplitude: 2.434, phase: 133 }
    - { motion: roll, heading: 90, frequency: 0.54, amplitude: 1.807, phase: 120 }
    - { motion: roll, heading: 90, frequency: 0.58, amplitude: 1.414, phase: 113 }
    - { motion: roll, heading: 90, frequency: 0.62, amplitude: 1.151, phase: 109 }
    - { motion: roll, heading: 90, frequency: 0.67, amplitude: 0.921, phase: 105 }
    - { motion: roll, heading: 90, frequency: 0.72, amplitude: 0.754, phase: 103 }
    - { motion: roll, heading: 90, frequency: 0.78, amplitude: 0.603, phase: 101 }
    - { motion: roll, heading: 90, frequency: 0.84, amplitude: 0.486, phase: 100 }
    - { motion: roll, heading: 90, frequency: 0.9, amplitude: 0.392, phase: 99 }
    - { motion: roll, heading: 90, frequency: 1.0, amplitude: 0.272, phase: 97 }
    - { motion: roll, heading: 90, frequency: 1.2, amplitude: 0.124, phase: 96 }
    - { motion: roll, heading: 90, frequency: 1.5, amplitude: 0.031, phase: 94 }
    - { motion: roll, heading: 90, frequency: 2.0, amplitude: 0.002, phase: 93 }
