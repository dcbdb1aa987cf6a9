# The six loading conditions of a three-tank model, with their pressures. The figures are made up.
check: irs-lng/cargo-hold-loads
input:
  draughts: # m
    scantling: 12.5 # LC1
    ballast: 9.4 # LC2; two thirds of the scantling draught if left out
    lc3: 10.2 # LC3 to LC6 come from the trim and stability booklet
    lc4: 11.3
    lc5: 10.1
    lc6: 11.4
  hogging: { stillWaterMoment: 3270000, waveMoment: 5061000 } # kN·m
  sagging: { stillWaterMoment: 1900000, waveMoment: 5480000 }
  waveCoefficient: 10.54 # C_w; this and the next three come from the IRS Rules
  serviceFactor: 1 # R_s
  seaPressureFactor: 2 # k_s
  verticalAcceleration: 0.25 # a_v, as a fraction of g
  seaPoints:
    - { id: Keel, height: 0 } # m above the baseline
    - { id: Side at stringer 2, height: 15 }
  ballastPoints: # tank is the model's cargo tank that the ballast tank lies beside
    - { id: Middle inner bottom, height: 3.2, tank: 2, tankTop: 26 }
