# AH36 hull steel.
check: common/material-factor
input:
  yieldStress: 355 # N/mm²
