# Two tested conditions on two loaded areas. The fits are of the model's pressures; the results are the ship's, in N/mm².
check: irs-lng/long-term
input:
  pressureUnit: kPa
  scaleFactor: 18
  annualProbability: 0.0001
  screenedOut: 0.75 # of the year, in port or in conditions found free of impacts
  pulse: { riseTime: 4, decayTime: 9, dynamicAmplification: 1.3 } # ms, at full scale
  conditions:
    - {
        id: 70 %H head,
        probability: 0.2,
        area: sensor,
        size: 0.25,
        eventRate: 180,
        distribution: weibull,
        location: 5,
        scale: 3.1,
        shape: 0.98,
      }
    - {
        id: 70 %H head,
        probability: 0.2,
        area: panel,
        size: 2.25,
        eventRate: 60,
        distribution: weibull,
        location: 5,
        scale: 1.2,
        shape: 1.05,
      }
    - {
        id: 10 %H beam,
        probability: 0.05,
        area: sensor,
        size: 0.25,
        eventRate: 90,
        distribution: weibull,
        location: 5,
        scale: 3.6,
        shape: 0.99,
      }
    - {
        id: 10 %H beam,
        probability: 0.05,
        area: panel,
        size: 2.25,
        eventRate: 45,
        distribution: weibull,
        location: 5,
        scale: 1.6,
        shape: 1.02,
      }
