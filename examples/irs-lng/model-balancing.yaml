# End loads that bring a three-tank model to its target moments. The figures are made up.
check: irs-lng/model-balancing
input:
  model: { aftEnd: 60, target: 127.5, foreEnd: 195 } # m, running forward
  conditions: # kN·m, hogging positive; can be linked to the same table of cargo-hold-loads.yaml
    - { id: LC1, targetMoment: -7380000 }
    - { id: LC2, targetMoment: 8331000 }
    - { id: LC3, targetMoment: 8331000 }
    - { id: LC4, targetMoment: -7380000 }
    - { id: LC5, targetMoment: 8331000 }
    - { id: LC6, targetMoment: -7380000 }
  loads: # kN, upward, spread evenly from start to end: buoyancy less steel, then cargo or ballast
    - { condition: LC1, start: 60, end: 195, force: 385000 }
    - { condition: LC1, start: 60, end: 195, force: -765000 }
    - { condition: LC2, start: 60, end: 195, force: 590000 }
    - { condition: LC2, start: 60, end: 195, force: -270000 }
    - { condition: LC3, start: 60, end: 195, force: 640000 }
    - { condition: LC3, start: 60, end: 105, force: -150000 }
    - { condition: LC3, start: 105, end: 150, force: -255000 }
    - { condition: LC3, start: 150, end: 195, force: -150000 }
    - { condition: LC4, start: 60, end: 195, force: 700000 }
    - { condition: LC4, start: 60, end: 105, force: -255000 }
    - { condition: LC4, start: 105, end: 150, force: -150000 }
    - { condition: LC4, start: 150, end: 195, force: -255000 }
    - { condition: LC5, start: 60, end: 195, force: 250000 }
    - { condition: LC5, start: 60, end: 150, force: -180000 }
    - { condition: LC5, start: 150, end: 195, force: -255000 }
    - { condition: LC6, start: 60, end: 195, force: 705000 }
    - { condition: LC6, start: 60, end: 150, force: -510000 }
    - { condition: LC6, start: 150, end: 195, force: -150000 }
  results: # of the model with the end loads applied, in kN·m and kN; leave out at first
    - { id: LC1, moment: -7380900, aftReaction: 6, foreReaction: -9 }
    - { id: LC2, moment: 8330400, aftReaction: 7, foreReaction: -8 }
    - { id: LC3, moment: 8330700, aftReaction: 8, foreReaction: -7 }
    - { id: LC4, moment: -7380000, aftReaction: 9, foreReaction: -6 }
    - { id: LC5, moment: 8331300, aftReaction: 10, foreReaction: -5 }
    - { id: LC6, moment: -7379400, aftReaction: 11, foreReaction: -4 }
