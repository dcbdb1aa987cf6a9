# Buckling worked out from the FE stresses, beside the yard's own factors. Both tables may be files: { file: panels.csv }.
check: kr-type-c/panel-buckling
input:
  signConvention: compression-positive
  modelScantlings: net # the stresses are used as they are
  # Gross sizes in mm. The method of each panel is in Figures 28 to 30.
  panels:
    - {
        panel: Upper deck 4,
        length: 2400,
        width: 750,
        thickness: 16,
        corrosionAddition: 2,
        yieldStress: 315,
        method: A,
        stiffener: angle,
        ends: continuous,
        webHeight: 235,
        webThickness: 10,
        flangeWidth: 90,
        flangeThickness: 15,
      }
    - {
        panel: Web frame 62,
        length: 1400,
        width: 700,
        thickness: 13,
        corrosionAddition: 2,
        yieldStress: 235,
        method: B,
        stiffener: flat-bar,
        ends: both-sniped,
        webHeight: 150,
        webThickness: 12,
      }
  stresses:
    - {
        panel: Upper deck 4,
        loadCase: LC04,
        combination: S+D,
        sx: 185,
        sy: 12,
        txy: 20,
        pressure: 25,
        bucklingFactor: 0.78,
      }
    - {
        panel: Upper deck 4,
        loadCase: LC15,
        combination: S,
        sx: 110,
        sy: -8,
        txy: 9,
        pressure: 0,
        bucklingFactor: 0.47,
      }
    - {
        panel: Web frame 62,
        loadCase: LC04,
        combination: S+D,
        sx: 45,
        sy: 25,
        txy: 62,
        pressure: 0,
        bucklingFactor: 0.68,
      }
    - { panel: Web frame 62, loadCase: LC15, combination: S, sx: 30, sy: 14, txy: 41, pressure: 0 }
