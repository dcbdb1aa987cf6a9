# Hull details of a membrane LNG carrier. Stresses in N/mm², thicknesses in mm, times in years.
check: irs-lng/fatigue
input:
  designLife: 25
  cycles: 100000000
  probability: 0.0001 # with which each stress range is exceeded
  weibullShape: 0.95
  details:
    - {
        id: Lower knuckle,
        category: lower-knuckle,
        curve: D,
        stressRange: 118,
        thickness: 26,
        protected: true,
      }
    - id: Side longitudinal 32
      category: longitudinal-connection
      curve: F
      stressRange: 92
      thickness: 12
      protected: true
      timeUnprotected: 5 # the coating lasts 20 years
    - id: Liquid dome corner
      category: liquid-dome
      curve: C
      stressRange: 190
      thickness: 30
      protected: true
      meanStress: 40 # only where the range does not hold its effect already
