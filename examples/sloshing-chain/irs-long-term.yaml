# The same tests by the IRS method, which gives N/mm² at full scale. Here the probabilities are stated.
check: irs-lng/long-term
input:
  conditions:
    - { from: beam-short-term.yaml, table: fits, with: { id: Beam, probability: 0.02 } }
    - { from: bow-short-term.yaml, table: fits, with: { id: Bow, probability: 0.01 } }
  bootstrap:
    - { from: beam-short-term.yaml, table: bootstrap, with: { id: Beam } }
    - { from: bow-short-term.yaml, table: bootstrap, with: { id: Bow } }
  screenedOut: 0.97
  scaleFactor: 15
