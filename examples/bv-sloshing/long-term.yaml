# Two tested conditions on two loaded areas. Pressures are the model's, event rates per full-scale hour and sizes in m².
# examples/sloshing-chain links the same tables, with their bootstrap replicates, from the short-term sheets.
check: bv-sloshing/long-term
input:
  returnPeriod: 40 # years
  pressureUnit: kPa
  screenedOut: 0.15 # of the time, in conditions that the screening tests found free of impacts
  conditions:
    - {
        id: 70 %H head,
        probability: 0.2,
        area: sensor,
        size: 0.25,
        eventRate: 180,
        distribution: generalized-pareto,
        threshold: 5,
        scale: 3.1,
        shape: 0.06,
      }
    - {
        id: 70 %H head,
        probability: 0.2,
        area: panel,
        size: 2.25,
        eventRate: 60,
        distribution: generalized-pareto,
        threshold: 5,
        scale: 1.2,
        shape: 0.02,
      }
    - {
        id: 10 %H beam,
        probability: 0.05,
        area: sensor,
        size: 0.25,
        eventRate: 90,
        distribution: generalized-pareto,
        threshold: 5,
        scale: 3.6,
        shape: 0.06,
      }
    - {
        id: 10 %H beam,
        probability: 0.05,
        area: panel,
        size: 2.25,
        eventRate: 45,
        distribution: generalized-pareto,
        threshold: 5,
        scale: 1.6,
        shape: 0.02,
      }
    - { id: calm, probability: 0.6, eventRate: 0 } # on every area
