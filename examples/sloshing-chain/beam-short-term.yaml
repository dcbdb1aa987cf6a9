check: bv-sloshing/short-term
input:
  peaks: { from: beam-impacts.yaml, table: peaks }
  areas: { from: beam-impacts.yaml, table: areas }
  threshold: { from: beam-impacts.yaml, value: threshold }
  duration: { from: beam-impacts.yaml, value: duration }
  replicates: 200
  testReplicates: 199
