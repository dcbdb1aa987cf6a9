# The containment system's limit on stress in the inner hull. The figures are made up.
check: irs-lng/longitudinal-stress
input:
  system: mark-iii # or no-96
  hullGirder:
    stillWaterMoment: 3270000 # kN·m; hogging or sagging, whichever has the greater sum
    waveMoment: 5061000 # kN·m
    inertia: 851.7 # m⁴
    neutralAxis: 14.63 # m above the baseline
  locations: # the lowest and the highest plating, at least
    - { id: Inner bottom, height: 3.2, localStress: 48 } # m; N/mm² from double bottom bending
    - { id: Inner deck, height: 30.6, localStress: 0 }
