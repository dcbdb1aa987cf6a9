# A made-up test at 1:40, on four sensors. To keep the file small, its impacts are packed into 12 s and sampled slowly.
check: bv-sloshing/impacts
input:
  record: { file: bow.npy }
  sampleRate: 500 # Hz
  panel: { rows: 2, columns: 2, pitch: 12.5 } # mm, on the model
  pressureUnit: kPa
  threshold: 2.5
  window: 0.05 # s
  sensorRange: 500
  scale: 40
