# The tubular members of the pump tower in a membrane LNG tank 27.8 m high. The figures are made up.
#
# Three pipes of 304L (two discharge, one emergency) form a triangular mast with sides of 2.16 m,
# braced in eight bays of 3.32 m. The filling pipe runs beside it.
#
# The loads are those of a beam model with the tank 30 % full in beam seas: sloshing, inertia and
# thermal contraction together. The steel is at -163 °C up to the liquid level (8.3 m), and warms
# linearly to -30 °C at the dome (Ch 2, 202). Each member takes the temperature of its upper end,
# where it is least stiff.
#
# For another load case, add the member again under another id. A long table can stand in a
# CSV file with the same column names: `members: { file: members.csv }`.
check: kr-pump-tower/members
input:
  members:
    - id: Port discharge, bay 1
      role: pipe # pipe (k = 1.0), or brace or strut (k = 0.8)
      diameter: 406.4 # mm, outside
      thickness: 12.7 # mm
      length: 3320 # mm, between supports
      temperature: -163 # °C, from -163 to 20
      axialForce: -412000 # N, tension positive
      bendingMoment: 78000000 # N·mm, the resultant about both axes
      shearStress: 24 # N/mm², from shear force and torsion together

    # Under the dome the mast is built in, and its bending pulls one leg and pushes the other.
    - id: Port discharge, bay 8
      role: pipe
      diameter: 406.4
      thickness: 12.7
      length: 3320
      temperature: -30
      axialForce: 1020000
      bendingMoment: 96000000
      shearStress: 19

    - id: Starboard discharge, bay 8
      role: pipe
      diameter: 406.4
      thickness: 12.7
      length: 3320
      temperature: -30
      axialForce: -845000
      bendingMoment: 91000000
      shearStress: 18

    # Little axial load, so the second formula of 301.5 applies.
    - id: Emergency pipe, bay 2
      role: pipe
      diameter: 609.6
      thickness: 12.7
      length: 3320
      temperature: -163
      axialForce: -236000
      bendingMoment: 184000000
      shearStress: 27

    # Guided at every second bay.
    - id: Filling pipe, bays 1 and 2
      role: pipe
      diameter: 406.4
      thickness: 9.5
      length: 6640
      temperature: -163
      axialForce: 38000
      bendingMoment: 104000000
      shearStress: 16

    - id: Diagonal, bay 1
      role: brace
      diameter: 168.3
      thickness: 7.1
      length: 3961
      temperature: -163
      axialForce: -168000
      bendingMoment: 7400000
      shearStress: 11

    - id: Diagonal, bay 5
      role: brace
      diameter: 168.3
      thickness: 7.1
      length: 3961
      temperature: -98
      axialForce: 121000
      bendingMoment: 2900000
      shearStress: 5

    - id: Strut, level 2
      role: strut
      diameter: 114.3
      thickness: 6.0
      length: 2160
      temperature: -163
      axialForce: -64000
      bendingMoment: 3100000
      shearStress: 13
