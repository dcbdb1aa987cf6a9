# Inner hull plating amidships, on a ship of 265 m. The figures are made up.
check: irs-lng/inner-hull-plating
input:
  ship:
    length: 264.6 # m, rule length
  hullGirder:
    stillWaterMoment: 3270000 # kN·m; hogging or sagging, whichever has the greater sum
    waveMoment: 5061000 # kN·m
    inertia: 851.7 # m⁴
    neutralAxis: 14.63 # m above the baseline
  panels:
    - id: Inner bottom
      height: 3.2 # m above the baseline
      spacing: 890 # mm
      aspectFactor: 1 # f_a, from the IRS Rules
      materialFactor: 0.78
      pressure: 0.273 # N/mm², of the cargo
      ballastPressure: 0.265 # N/mm², the greater of the ballast and test pressures
      spaces: [inert, ballast] # what lies on each side
      thickness: 20 # mm, gross
    - id: Upper chamfer
      height: 24.5
      spacing: 840
      aspectFactor: 1
      materialFactor: 1
      pressure: 0.059
      spaces: [inert, dry]
      thickness: 16
