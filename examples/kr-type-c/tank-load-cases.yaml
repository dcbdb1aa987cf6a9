# The eight strength cases, as applied to the model. N/mm², °C, m, degrees; accelerations in g.
check: kr-type-c/tank-load-cases
input:
  assessment: strength
  design: # the accelerations may be linked to common/accelerations
    designVapourPressure: 0.5
    temperature: -104
    summerDraught: 10.9
    probability: 1.0e-8
    longitudinalAcceleration: 0.22
    transverseAcceleration: 0.68
    verticalAcceleration: 0.75
  loadCases:
    - {
        id: LD,
        gravity: true,
        filling: full,
        pressure: 0.5,
        temperature: -104,
        longitudinalAcceleration: 0.22,
      }
    - { id: TD, gravity: true, filling: full, pressure: 0.5, temperature: -104, transverseAcceleration: 0.68 }
    - { id: VD, gravity: true, filling: full, pressure: 0.5, temperature: -104, verticalAcceleration: -0.75 }
    - { id: SH1, gravity: true, filling: full, pressure: 0.5, temperature: -104, heel: 30 }
    - {
        id: CL1,
        gravity: true,
        filling: full,
        pressure: 0.5,
        temperature: -104,
        longitudinalAcceleration: 0.5,
      }
    - {
        id: CL2,
        gravity: true,
        filling: full,
        pressure: 0.5,
        temperature: -104,
        longitudinalAcceleration: -0.25,
      }
    - { id: FL1, gravity: true, filling: empty, floodedDraught: 10.9 }
    - { id: TT1, gravity: true, filling: full, pressure: 0.75 }
