# Questions on the models behind fine-mesh.yaml.
# The sheet is incomplete, since only the reviewer can answer them.
check: irs-lng/fine-mesh-modelling
input:
  report: H-2200 Fine mesh analysis, rev. A
