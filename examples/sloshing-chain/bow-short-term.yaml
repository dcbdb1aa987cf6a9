check: bv-sloshing/short-term
input:
  peaks: { from: bow-impacts.yaml, table: peaks }
  areas: { from: bow-impacts.yaml, table: areas }
  threshold: { from: bow-impacts.yaml, value: threshold }
  duration: { from: bow-impacts.yaml, value: duration }
  replicates: 200
  testReplicates: 199
