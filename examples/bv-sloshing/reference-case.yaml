# A four-tank ship in worldwide service.
check: bv-sloshing/reference-case
input:
  tanks: 4
  capacity: 138000 # m³
  barredFrom: 0.1 # fraction of the height
  barredTo: 0.7
  greatestFilling: 0.98
