# The design phase for tank 2 of a ship with standard fillings.
check: bv-sloshing/test-programme
input:
  scale: 40
  dimensions: # m in the ship, mm in the model
    - { id: Length, ship: 44, model: 1100 }
    - { id: Breadth, ship: 38, model: 950 }
    - { id: Height, ship: 27.3, model: 682 }
  samplingRate: 20 # kHz
  sensorRange: 10 # bar
  greatestPressure: 3.2
  translationError: 0.3 # mm
  rotationError: 0.05 # deg
  gasDensity: 3.95 # kg/m³: SF6 and nitrogen
  liquidDensity: 998
  vapourDensity: 1.8
  lngDensity: 450
  partialFilling: false # barred from 10 to 70 %
  headSeas: 180
  symmetric: true # the tank is on the centreline, so a test stands for both sides
  shortestPeriod: 4.5 # s
  longestPeriod: 12.5
  degreesOfFreedom: 6
  sensorDiameter: 5.5 # mm
  sensorPitch: 10
  forceSamplingRate: 100 # Hz
  criticalConditions: # usually { from: sea-states.yaml, table: criticalSeaStates }
    - { filling: 0.1, heading: 90, hs: 7.5, tz: 9.5 }
    - { filling: 0.7, heading: 150, hs: 7.5, tz: 7.5 }
  tests: # fraction of the height, deg, m, s, and hours at full scale
    - { filling: 0.1, heading: 90, hs: 7.5, tz: 7.5, duration: 5 }
    - { filling: 0.1, heading: 90, hs: 9.5, tz: 9.5, duration: 5 }
    - { filling: 0.1, heading: 150, hs: 7.5, tz: 7.5, duration: 5 }
    - { filling: 0.1, heading: 150, hs: 9.5, tz: 9.5, duration: 5 }
    - { filling: 0.7, heading: 90, hs: 7.5, tz: 7.5, duration: 5 }
    - { filling: 0.7, heading: 90, hs: 9.5, tz: 9.5, duration: 5 }
    - { filling: 0.7, heading: 150, hs: 7.5, tz: 7.5, duration: 5 }
    - { filling: 0.7, heading: 150, hs: 9.5, tz: 9.5, duration: 5 }
    - { filling: 0.95, heading: 90, hs: 7.5, tz: 7.5, duration: 5 }
    - { filling: 0.95, heading: 90, hs: 9.5, tz: 9.5, duration: 5 }
    - { filling: 0.95, heading: 150, hs: 7.5, tz: 7.5, duration: 5 }
    - { filling: 0.95, heading: 150, hs: 9.5, tz: 9.5, duration: 5 }
