# Surface principal stresses at t/2 (near) and 3t/2 (far) from the weld toe, in N/mm².
# kr-type-c/fatigue takes the result as  hotSpots: { from: hot-spot-stress.yaml, table: hotSpots }
check: kr-type-c/hot-spot-stress
input:
  readings:
    - { hotSpot: saddle-horn, loadCase: LD1, nearStress: 128, farStress: 110 }
    - { hotSpot: saddle-horn, loadCase: LD2, nearStress: 118, farStress: 104 }
    - { hotSpot: saddle-horn, loadCase: TD1, nearStress: 151, farStress: 125 }
    - { hotSpot: saddle-horn, loadCase: TD2, nearStress: 90, farStress: 82 }
    - { hotSpot: saddle-horn, loadCase: VD1, nearStress: 145, farStress: 121 }
    - { hotSpot: saddle-horn, loadCase: VD2, nearStress: 96, farStress: 86 }
    - { hotSpot: saddle-horn, loadCase: full, nearStress: 236, farStress: 190 }
    - { hotSpot: saddle-horn, loadCase: empty, nearStress: 9, farStress: 7 }
