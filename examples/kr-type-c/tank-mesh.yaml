# The models of a bi-lobe tank. Sizes in mm.
check: kr-type-c/tank-mesh
input:
  zones:
    - { id: shell, purpose: general, element: shell-4, size: 180, thickness: 22, radius: 7000 }
    - { id: saddle, purpose: discontinuity, element: shell-8, size: 25, thickness: 28 }
    - { id: y-joint, purpose: discontinuity, element: solid-8, size: 30, thickness: 36, layers: 6 }
    - { id: whole-tank, purpose: buckling, element: shell-4, size: 150, thickness: 22, aspectRatio: 1.4 }
    - id: saddle-horn
      purpose: hot-spot
      element: shell-8
      size: 27
      thickness: 28
      extent: 400
      elementsAround: 14
      growth: 1.5
