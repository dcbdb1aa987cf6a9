# Three impacts on a panel of nine sensors, from half a second of a 1:40 model test.
# The record is made up, and thinned to keep it small: a real one is sampled at 20 kHz or more.
check: bv-sloshing/impacts
input:
  record: { file: impacts-record.csv } # or .npy, raw binary, .lvm or .tdms
  sampleRate: 1000 # Hz; it must agree with the file's times
  panel: { rows: 3, columns: 3, pitch: 10 } # mm, on the model
  threshold: 2.5 # in the record's own unit, here kPa
  window: 0.05 # s, at model scale
  sensorRange: 500
  scale: 40
