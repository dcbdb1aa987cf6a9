# Three impacts on four sensors, from half a second of a 1:40 model test.
# The record is made up, and thinned to keep it small: a real one is sampled at 20 kHz or more.
check: irs-lng/impacts
input:
  record: { file: impacts-record.csv, channels: 'P1, P2, P3, P4' } # A1, B1, A2, B2
  panel: { rows: 2, columns: 2, pitch: 10 } # mm, on the model
  threshold: 2.5 # in the record's own unit, here kPa
  window: 0.05 # s, at model scale
  sensorRange: 500
  scale: 40
  pressureFactor: 18 # to full scale, as agreed with the society
