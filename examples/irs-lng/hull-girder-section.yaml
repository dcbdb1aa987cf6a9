# Half the midship section of a ship of 266 m. The figures are made up.
# Another check takes its results as  inertia: { from: hull-girder-section.yaml, value: inertia }
check: irs-lng/hull-girder-section
input:
  half: true # mirrored about y = 0; the centre girder is given in full, and counted once
  plates: # ends in m, thickness in mm, yield stress in N/mm²
    - { id: Bottom, y1: 0, z1: 0, y2: 21.75, z2: 0, thickness: 20, yieldStress: 315 }
    - { id: Side, y1: 21.75, z1: 0, y2: 21.75, z2: 26, thickness: 19, yieldStress: 315 }
    - { id: Upper deck, y1: 21.75, z1: 26, y2: 19.35, z2: 26, thickness: 22, yieldStress: 355 }
    - { id: Trunk side, y1: 19.35, z1: 26, y2: 12.75, z2: 33, thickness: 20, yieldStress: 355 }
    - { id: Trunk deck, y1: 12.75, z1: 33, y2: 0, z2: 33, thickness: 24, yieldStress: 355 }
    - { id: Inner deck, y1: 0, z1: 31.4, y2: 11.35, z2: 31.4, thickness: 16, yieldStress: 315 }
    - { id: Chamfer, y1: 11.35, z1: 31.4, y2: 19.35, z2: 23.4, thickness: 16, yieldStress: 315 }
    - { id: Inner side, y1: 19.35, z1: 26, y2: 19.35, z2: 8.6, thickness: 16, yieldStress: 315 }
    - { id: Hopper, y1: 19.35, z1: 8.6, y2: 13.95, z2: 3.2, thickness: 17, yieldStress: 315 }
    - { id: Inner bottom, y1: 13.95, z1: 3.2, y2: 0, z2: 3.2, thickness: 20, yieldStress: 315 }
    - { id: Centre girder, y1: 0, z1: 0, y2: 0, z2: 3.2, thickness: 18, yieldStress: 235 }
    - { id: Side girder, y1: 13.95, z1: 0, y2: 13.95, z2: 3.2, thickness: 16, yieldStress: 235 }
    - { id: Stringer, y1: 19.35, z1: 8.6, y2: 21.75, z2: 8.6, thickness: 14, yieldStress: 235 }
    - { id: Deck girder, y1: 11.35, z1: 31.4, y2: 11.35, z2: 33, thickness: 14, yieldStress: 235 }
  stiffeners: # sizes in mm
    - id: Bottom longitudinals
      plate: Bottom
      profile: tee
      webHeight: 400
      webThickness: 12
      flangeWidth: 200
      flangeThickness: 18
      yieldStress: 315
      spacing: 850 # all along the plate
      side: above
    - id: Deck longitudinals
      plate: Trunk deck
      profile: bulb
      webHeight: 340
      webThickness: 14
      yieldStress: 355
      position: 0.6 # m from the plate's first end
      spacing: 850
      count: 14
      side: below
    - id: Girder stiffener
      plate: Centre girder
      profile: flat
      webHeight: 200
      webThickness: 14
      yieldStress: 235
      position: 1.6 # a single one
