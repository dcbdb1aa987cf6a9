# One roll period of a made-up sloshing run, at four heights on the tower.
# A tower check takes the result as `flow: { from: tower-probes.yaml, table: flow }`.
check: common/tower-probes
input:
  velocity: { file: tower-probes-U.txt } # postProcessing/probes/0/U
  lengthUnit: m
  relativeTo: tank
  forward: x
  up: z
  bottom: 0 # mm above the origin of the case
