# Corrosion additions in the cargo tank region. The figures are made up.
check: irs-lng/corrosion
input:
  members:
    - { id: Bottom shell, spaces: [sea, ballast] } # what lies on each side
    - { id: Inner bottom, spaces: [inert, ballast] } # the insulation space is inert
    - { id: Cofferdam bulkhead, spaces: [inert-cofferdam, dry] }
    - { id: Floor, spaces: [ballast] } # wholly within one space
