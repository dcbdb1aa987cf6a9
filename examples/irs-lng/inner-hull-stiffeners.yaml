# Longitudinals on the plating of inner-hull-plating.yaml. The figures are made up.
check: irs-lng/inner-hull-stiffeners
input:
  hullGirder:
    stillWaterMoment: 3270000 # kN·m; hogging or sagging, whichever has the greater sum
    waveMoment: 5061000 # kN·m
    inertia: 851.7 # m⁴
    neutralAxis: 14.63 # m above the baseline
  stiffeners:
    - id: Inner bottom L4
      height: 3.2 # m above the baseline
      spacing: 890 # mm
      span: 2.8 # m, unsupported
      materialFactor: 0.78
      pressure: 0.273 # N/mm², of the cargo
      ballastPressure: 0.265 # N/mm², the greater of the ballast and test pressures
      spaces: [inert, ballast] # on each side of the plating
      corrosionModulus: 130 # cm³, Z_c
      sectionModulus: 1180 # cm³, gross, with the attached plating
    - id: Upper chamfer L38
      height: 24.5
      spacing: 840
      span: 2.8
      materialFactor: 1
      pressure: 0.059
      spaces: [inert, dry]
      corrosionModulus: 30
      sectionModulus: 380
