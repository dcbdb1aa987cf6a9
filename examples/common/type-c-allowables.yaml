# A tank of 5 % nickel steel. Stresses in N/mm², at room temperature.
check: common/type-c-allowables
input:
  material:
    family: nickel
    tensileStrength: 570
    yieldStress: 390
