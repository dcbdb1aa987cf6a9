# The reviewer's questions on the assessment of a pump tower.
check: irs-lng/tower-submission
input:
  partialFilling: false
