# Joints of the pump tower in members.yaml, for a tank 27.8 m high, under the same load case.
# The figures are made up. The pipes are the chords, and each row is one brace where it meets one.
check: kr-pump-tower/joints
input:
  joints:
    # The diagonals of bays 1 and 2 meet here and balance each other, so each is a K joint.
    - id: Level 1, lower diagonal
      type: K # T, Y or K, by shape and by load path in this load case
      chordDiameter: 406.4 # mm, outside
      chordThickness: 12.7 # mm
      braceDiameter: 168.3 # mm, outside
      angle: 33 # degrees, between brace and chord
      gap: 75 # mm, between the toes of the braces; a K joint needs it
      axialForce: -168000 # N in the brace, tension positive
      inPlaneMoment: 5200000 # N·mm in the brace
      outOfPlaneMoment: 5300000 # N·mm in the brace
      chordAxialStress: -26 # N/mm², nominal; the signs of the chord's stresses do not matter
      chordInPlaneStress: 41 # N/mm²
      chordOutOfPlaneStress: 32 # N/mm²

    - id: Level 1, upper diagonal
      type: K
      chordDiameter: 406.4
      chordThickness: 12.7
      braceDiameter: 168.3
      angle: 33
      gap: 75
      axialForce: 154000
      inPlaneMoment: 4600000
      outOfPlaneMoment: 4900000
      chordAxialStress: -26
      chordInPlaneStress: 41
      chordOutOfPlaneStress: 32

    # A strut square to the emergency pipe, whose thinner wall for its size makes this the weakest joint.
    - id: Level 2, strut
      type: T
      chordDiameter: 609.6
      chordThickness: 12.7
      braceDiameter: 114.3
      angle: 90
      axialForce: -64000
      inPlaneMoment: 2200000
      outOfPlaneMoment: 2200000
      chordAxialStress: -10
      chordInPlaneStress: 38
      chordOutOfPlaneStress: 37

    # The last diagonal under the dome has no partner: the chord takes its load in shear.
    - id: Level 8, diagonal
      type: Y
      chordDiameter: 406.4
      chordThickness: 12.7
      braceDiameter: 168.3
      angle: 33
      axialForce: 118000
      inPlaneMoment: 2400000
      outOfPlaneMoment: 1500000
      chordAxialStress: 65
      chordInPlaneStress: 58
      chordOutOfPlaneStress: 27
