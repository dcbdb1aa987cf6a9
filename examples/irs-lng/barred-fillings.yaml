# Sloshing periods of a tank against the waves. Lengths in m, inside the primary barrier; periods in s.
check: irs-lng/barred-fillings
input:
  shortestWavePeriod: 11
  longestWavePeriod: 13
  tanks:
    - id: No. 2
      length: 44
      breadth: 38
      height: 27
      lowerChamferHeight: 4
      lowerChamferWidth: 4
      upperChamferHeight: 8.5
      upperChamferWidth: 8.5
      barredFrom: 0.1 # of the height
      barredTo: 0.7
