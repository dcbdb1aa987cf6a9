# The impacts of one model test, on three loaded areas. A real test has hundreds, and takes them from a file
# (peaks: { file: peaks.csv }) or from the sheet of its record (peaks: { from: impacts.yaml, table: peaks }).
check: bv-sloshing/short-term
input:
  threshold: 40
  pressureUnit: mbar # of the peaks and the threshold, as measured in the model
  duration: 5 # hours at full scale
  distribution: generalized-pareto # the other two are fitted beside it
  areas:
    - { area: B2, size: 0.25 }
    - { area: 'A1:B2', size: 1 }
    - { area: 'A1:C3', size: 2.25, impacts: 0 } # never passed the threshold
  peaks:
    - { area: B2, pressure: 40.4 }
    - { area: B2, pressure: 132.7 }
    - { area: B2, pressure: 80.7 }
    - { area: B2, pressure: 51.5 }
    - { area: B2, pressure: 42.7 }
    - { area: B2, pressure: 156.3 }
    - { area: B2, pressure: 123.9 }
    - { area: B2, pressure: 60.1 }
    - { area: B2, pressure: 58.6 }
    - { area: B2, pressure: 41.9 }
    - { area: B2, pressure: 52.5 }
    - { area: B2, pressure: 119.3 }
    - { area: B2, pressure: 94.7 }
    - { area: B2, pressure: 47.3 }
    - { area: B2, pressure: 105.7 }
    - { area: B2, pressure: 69.6 }
    - { area: B2, pressure: 113.3 }
    - { area: B2, pressure: 229.2 }
    - { area: B2, pressure: 74.6 }
    - { area: B2, pressure: 401.1 }
    - { area: B2, pressure: 50.0 }
    - { area: B2, pressure: 53.6 }
    - { area: B2, pressure: 41.0 }
    - { area: B2, pressure: 61.7 }
    - { area: B2, pressure: 143.8 }
    - { area: B2, pressure: 66.6 }
    - { area: B2, pressure: 175.6 }
    - { area: B2, pressure: 84.5 }
    - { area: B2, pressure: 72.0 }
    - { area: B2, pressure: 90.3 }
    - { area: B2, pressure: 48.1 }
    - { area: B2, pressure: 45.2 }
    - { area: B2, pressure: 68.3 }
    - { area: B2, pressure: 102.0 }
    - { area: B2, pressure: 63.4 }
    - { area: B2, pressure: 46.0 }
    - { area: B2, pressure: 86.7 }
    - { area: B2, pressure: 57.5 }
    - { area: B2, pressure: 193.6 }
    - { area: B2, pressure: 43.7 }
    - { area: B2, pressure: 64.7 }
    - { area: B2, pressure: 54.9 }
    - { area: B2, pressure: 56.2 }
    - { area: B2, pressure: 49.1 }
    - { area: B2, pressure: 78.3 }
    - { area: B2, pressure: 76.9 }
    - { area: B2, pressure: 97.1 }
    - { area: B2, pressure: 44.6 }
    - { area: 'A1:B2', pressure: 112.3 }
    - { area: 'A1:B2', pressure: 70.5 }
    - { area: 'A1:B2', pressure: 44.3 }
    - { area: 'A1:B2', pressure: 50.3 }
    - { area: 'A1:B2', pressure: 47.5 }
    - { area: 'A1:B2', pressure: 60.9 }
    - { area: 'A1:B2', pressure: 49.4 }
    - { area: 'A1:B2', pressure: 46.0 }
    - { area: 'A1:B2', pressure: 51.6 }
    - { area: 'A1:B2', pressure: 57.0 }
    - { area: 'A1:B2', pressure: 55.5 }
    - { area: 'A1:B2', pressure: 41.3 }
    - { area: 'A1:B2', pressure: 79.5 }
    - { area: 'A1:B2', pressure: 43.7 }
    - { area: 'A1:B2', pressure: 52.4 }
    - { area: 'A1:B2', pressure: 42.6 }
    - { area: 'A1:B2', pressure: 62.4 }
    - { area: 'A1:B2', pressure: 58.3 }
    - { area: 'A1:B2', pressure: 74.4 }
    - { area: 'A1:B2', pressure: 48.7 }
    - { area: 'A1:B2', pressure: 87.8 }
    - { area: 'A1:B2', pressure: 45.1 }
    - { area: 'A1:B2', pressure: 68.0 }
    - { area: 'A1:B2', pressure: 65.6 }
    - { area: 'A1:B2', pressure: 40.7 }
    - { area: 'A1:B2', pressure: 54.0 }
    - { area: 'A1:B2', pressure: 150.5 }
    - { area: 'A1:B2', pressure: 42.0 }
    - { area: 'A1:B2', pressure: 40.1 }
    - { area: 'A1:B2', pressure: 46.6 }
    - { area: 'A1:B2', pressure: 43.1 }
    - { area: 'A1:B2', pressure: 95.7 }
