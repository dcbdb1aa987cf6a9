# Wet modes of a pump tower against its excitations, in Hz.
check: irs-lng/tower-vibration
input:
  modes:
    - { id: First bending, frequency: 3.1 }
    - { id: First torsion, frequency: 7.2 }
    - { id: Second bending, frequency: 11.4 }
  excitations:
    - { id: Sloshing, source: sloshing, frequency: 0.06, highestFrequency: 0.2 }
    - { id: Blade rate, source: propeller, frequency: 4.6, highestFrequency: 5.4 }
    - { id: Firing order, source: main-engine, frequency: 8.3, highestFrequency: 9.5 }
