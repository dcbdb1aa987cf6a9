# Hot spot stress ranges in N/mm², from your own analysis by Part 15, whose use the reviewer must accept.
check: kr-type-c/hull-fatigue
input:
  cycles: 75000000 # in the design life
  probability: 0.01 # that a range is exceeded
  details: # N × S^slope = intercept
    - { id: Hopper knuckle, slope: 3, intercept: 1520000000000, kneeCycles: 10000000, lowerSlope: 5 }
    - { id: Saddle toe, slope: 3, intercept: 1520000000000 }
  stressRanges:
    - { detail: Hopper knuckle, condition: Full load, share: 0.5, stressRange: 74, shape: 1 }
    - { detail: Hopper knuckle, condition: Ballast, share: 0.5, stressRange: 58, shape: 1 }
    - { detail: Saddle toe, condition: Full load, share: 0.5, stressRange: 66, shape: 1 }
    - { detail: Saddle toe, condition: Ballast, share: 0.5, stressRange: 31, shape: 1 }
