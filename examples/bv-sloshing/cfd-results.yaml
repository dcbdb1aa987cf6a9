# Two cases in beam seas. A zone may have several rows, one for each hot spot.
check: bv-sloshing/cfd-results
input:
  testedFillings: [0.1, 0.2, 0.7]
  results: # fraction of the height, m/s, kN/m², s
    - { case: B20, filling: 0.2, zone: transverse-bulkhead, normalVelocity: 4.1, pressure: 95, time: 61.2 }
    - { case: B20, filling: 0.2, zone: side-wall, normalVelocity: 9.8, pressure: 240, time: 83.5 }
    - { case: B20, filling: 0.2, zone: ceiling-corner, normalVelocity: 0.6, pressure: 8, time: 84.3 }
    - { case: B70, filling: 0.7, zone: transverse-bulkhead, normalVelocity: 2.2, pressure: 130, time: 47.9 }
    - { case: B70, filling: 0.7, zone: side-wall, normalVelocity: 3.4, pressure: 165, time: 52.1 }
    - { case: B70, filling: 0.7, zone: ceiling-corner, normalVelocity: 6.3, pressure: 110, time: 52.6 }
