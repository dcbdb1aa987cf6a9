# The impacts of one model test, on three loaded areas. A real test has hundreds, and takes them from a file
# (peaks: { file: peaks.csv }) or from the sheet of its record (peaks: { from: impacts.yaml, table: peaks }).
check: irs-lng/short-term
input:
  threshold: 40
  pressureUnit: mbar # of the peaks and the threshold, as measured in the model
  duration: 5 # hours at full scale
  distribution: weibull # the other two are fitted beside it
  areas:
    - { area: B2, size: 0.25 }
    - { area: 'A1:B2', size: 1 }
    - { area: 'A1:C3', size: 2.25, impacts: 0 } # never passed the threshold
  peaks:
    - { area: B2, pressure: 143.7 }
    - { area: B2, pressure: 185.0 }
    - { area: B2, pressure: 56.1 }
    - { area: B2, pressure: 124.9 }
    - { area: B2, pressure: 44.5 }
    - { area: B2, pressure: 255.7 }
    - { area: B2, pressure: 92.3 }
    - { area: B2, pressure: 100.6 }
    - { area: B2, pressure: 201.7 }
    - { area: B2, pressure: 63.8 }
    - { area: B2, pressure: 57.3 }
    - { area: B2, pressure: 60.0 }
    - { area: B2, pressure: 118.7 }
    - { area: B2, pressure: 163.4 }
    - { area: B2, pressure: 97.0 }
    - { area: B2, pressure: 67.8 }
    - { area: B2, pressure: 88.7 }
    - { area: B2, pressure: 74.0 }
    - { area: B2, pressure: 41.0 }
    - { area: B2, pressure: 42.6 }
    - { area: B2, pressure: 78.5 }
    - { area: B2, pressure: 48.9 }
    - { area: B2, pressure: 105.5 }
    - { area: B2, pressure: 41.3 }
    - { area: B2, pressure: 62.0 }
    - { area: B2, pressure: 111.2 }
    - { area: B2, pressure: 71.9 }
    - { area: B2, pressure: 133.5 }
    - { area: B2, pressure: 53.5 }
    - { area: B2, pressure: 48.2 }
    - { area: B2, pressure: 58.8 }
    - { area: B2, pressure: 69.9 }
    - { area: B2, pressure: 84.7 }
    - { area: B2, pressure: 40.4 }
    - { area: B2, pressure: 47.0 }
    - { area: B2, pressure: 45.3 }
    - { area: B2, pressure: 46.1 }
    - { area: B2, pressure: 40.1 }
    - { area: B2, pressure: 65.5 }
    - { area: B2, pressure: 43.8 }
    - { area: B2, pressure: 51.1 }
    - { area: B2, pressure: 41.8 }
    - { area: B2, pressure: 76.3 }
    - { area: B2, pressure: 52.4 }
    - { area: B2, pressure: 81.2 }
    - { area: B2, pressure: 49.8 }
    - { area: B2, pressure: 43.1 }
    - { area: B2, pressure: 54.9 }
    - { area: 'A1:B2', pressure: 53.5 }
    - { area: 'A1:B2', pressure: 45.9 }
    - { area: 'A1:B2', pressure: 42.1 }
    - { area: 'A1:B2', pressure: 56.9 }
    - { area: 'A1:B2', pressure: 44.9 }
    - { area: 'A1:B2', pressure: 47.4 }
    - { area: 'A1:B2', pressure: 84.6 }
    - { area: 'A1:B2', pressure: 69.1 }
    - { area: 'A1:B2', pressure: 43.0 }
    - { area: 'A1:B2', pressure: 49.3 }
    - { area: 'A1:B2', pressure: 41.4 }
    - { area: 'A1:B2', pressure: 44.5 }
    - { area: 'A1:B2', pressure: 71.7 }
    - { area: 'A1:B2', pressure: 42.5 }
    - { area: 'A1:B2', pressure: 40.8 }
    - { area: 'A1:B2', pressure: 89.7 }
    - { area: 'A1:B2', pressure: 40.1 }
    - { area: 'A1:B2', pressure: 41.2 }
    - { area: 'A1:B2', pressure: 77.1 }
    - { area: 'A1:B2', pressure: 43.8 }
    - { area: 'A1:B2', pressure: 54.9 }
    - { area: 'A1:B2', pressure: 62.3 }
    - { area: 'A1:B2', pressure: 107.3 }
    - { area: 'A1:B2', pressure: 46.9 }
    - { area: 'A1:B2', pressure: 48.8 }
    - { area: 'A1:B2', pressure: 51.8 }
    - { area: 'A1:B2', pressure: 40.4 }
    - { area: 'A1:B2', pressure: 142.4 }
    - { area: 'A1:B2', pressure: 51.0 }
    - { area: 'A1:B2', pressure: 58.1 }
    - { area: 'A1:B2', pressure: 60.5 }
    - { area: 'A1:B2', pressure: 65.9 }
