# Temperatures and steel properties up a tower, at 30 % filling. Heights are in mm above the tank bottom.
check: kr-pump-tower/thermal-load
input:
  liquidHeight: 8200
  domeHeight: 29500 # the underside of the liquid dome
  points:
    - { id: Base plate, height: 400 }
    - { id: Strut level 3, height: 12000 }
    - { id: Strut level 6, height: 22000 }
    - { id: Dome, height: 29500 }
