# Fillet welds where primary members meet. The figures are made up.
check: irs-lng/fillet-welds
input:
  welds:
    - id: Floor 84 to side girder
      memberThickness: 15 # mm, of the member that carries the shear
      memberLength: 3200 # mm along the connection
      throat: 8.5 # mm; not the leg
      weldLength: 3050 # mm of one fillet, less the scallops
      fillets: 2 # both sides
