# Hot spot stresses in the six cases of Table 7, in N/mm².
check: kr-type-c/fatigue
input:
  curve: { slope: 3, intercept: 1.52e+12 } # N S^slope = intercept
  probability: 1.0e-4 # of the accelerations applied: half those of the IGC Code
  loadingCycles: 1000
  allowableDamage: 0.5
  hotSpots:
    - { id: saddle-horn, loadingRange: 249, LD1: 137, LD2: 125, TD1: 164, TD2: 94, VD1: 157, VD2: 101 }
    - {
        id: y-joint,
        loadingRange: 319,
        LD1: 165,
        LD2: 129,
        TD1: 155,
        TD2: 140,
        VD1: 178,
        VD2: 121,
        stressFactor: 1.1,
      }
