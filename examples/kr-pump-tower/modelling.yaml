# The sheet is incomplete until the reviewer has answered its questions about the model and its loads.
check: kr-pump-tower/modelling
input:
  vapourPressure: 0.35 # bar, under the dome cover
  longestEdge: 80 # mm, in the dome cover and base plate
