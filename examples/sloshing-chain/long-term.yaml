# Two tests, each named for the condition of the sea-states sheet that it stands for.
check: bv-sloshing/long-term
input:
  probabilities: { from: ../bv-sloshing/sea-states.yaml, table: conditions }
  conditions:
    - { from: beam-short-term.yaml, table: fits, with: { id: &beam F10-H7.5-T8-D90 } }
    - { from: bow-short-term.yaml, table: fits, with: { id: &bow F70-H7.5-T8-D150 } }
  bootstrap:
    - { from: beam-short-term.yaml, table: bootstrap, with: { id: *beam } }
    - { from: bow-short-term.yaml, table: bootstrap, with: { id: *bow } }
  screenedOut: 0.981 # a real programme tests far more conditions, and shows the rest to be free of impacts
  returnPeriod: 40 # years
