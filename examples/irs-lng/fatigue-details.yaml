# The details assessed, against the mandatory list. To link them: details: { from: fatigue.yaml, table: details }
check: irs-lng/fatigue-details
input:
  details:
    - { id: FD1, category: longitudinal-connection }
    - { id: FD2, category: lower-knuckle }
    - { id: FD3, category: upper-knuckle }
    - { id: FD4, category: primary-member-bulkhead }
    - { id: FD5, category: cofferdam-cross-deck }
    - { id: FD6, category: liquid-dome }
    - { id: FD7, category: primary-member-end }
    - { id: FD8, category: stringer-inner-hull }
    - { id: FD9, category: bulkhead-intersection }
    - { id: FD10, category: gas-dome }
