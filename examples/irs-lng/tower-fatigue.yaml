# One joint of a pump tower, with half its life in full load and half in ballast. Ranges are nominal, in N/mm².
check: irs-lng/tower-fatigue
input:
  designLife: 25
  cycles: 70000000
  probability: 0.0001
  weibullShape: 1
  curve: { slope: 3, intercept: 1460000000000, kneeCycles: 10000000, lowerSlope: 5 }
  hotSpots:
    - { id: J4 saddle, axialFactor: 5.2, inPlaneFactor: 0, outOfPlaneFactor: 4.1 }
  ranges:
    - { hotSpot: J4 saddle, condition: full-load, axialRange: 14, inPlaneRange: 9, outOfPlaneRange: 8 }
    - { hotSpot: J4 saddle, condition: ballast, axialRange: 18, inPlaneRange: 12, outOfPlaneRange: 10 }
