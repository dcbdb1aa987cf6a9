# The sheet is incomplete until the reviewer has answered its questions about the models and their loads.
check: kr-type-c/hold-modelling
input:
  holdsAssessed: 3
  kineticFriction: 0.15 # wooden spacers on steel
  staticFriction: 0.3
  frictionInAccidents: false
