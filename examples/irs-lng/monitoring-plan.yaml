# Two critical locations of a membrane LNG carrier. Each table can also be a file: { file: places.csv }.
check: irs-lng/monitoring-plan
input:
  locations:
    - id: CL-01
      title: Lower hopper knuckle
      reason: fatigue
      joint: cruciform # with no leg length, so of full penetration
      thickness: 18
      otherThickness: 15
      weldLength: 600
      yieldStress: 315
      procedure: Mark the median lines and check them by template. Weld the girder first, then the hopper plate, from the floor outwards. Grind the toes.
      repairPlan: Gouge to sound metal, confirm by MT, weld again to the approved procedure and repeat all tests.
    - id: CL-02
      title: Inner bottom erection butt
      reason: hard-to-build
      joint: butt
      thickness: 16
      weldLength: 12000
      yieldStress: 315
      automaticWeld: true
      plating: tank-top
      procedure: Fair with strongbacks. Weld from the centreline outwards, the plating before the longitudinals.
      repairPlan: Gouge out the defect and 50 mm beyond each end, weld again and repeat all tests.
  places:
    # Every fourth frame from 85 to 97, on both sides: eight places.
    - { location: CL-01, tanks: '2', frames: 85-97/4, sides: both, block: B12 }
    - { location: CL-02, tanks: '2', frames: 91+400, sides: centre, block: B12 }
  tolerances: # in mm
    - { location: CL-01, stage: fit-up, measure: misalignment, max: 4, remedy: Release and adjust. }
    - { location: CL-01, stage: fit-up, measure: gap, max: 2, remedy: Build up the edge. }
    - { location: CL-01, stage: after-welding, measure: undercut, max: 0.5, remedy: Grind or fill. }
    - { location: CL-02, stage: fit-up, measure: misalignment, max: 2, remedy: Release and adjust. }
    - { location: CL-02, stage: fit-up, measure: gap, max: 3, remedy: Build up the edges. }
    - { location: CL-02, stage: after-welding, measure: undercut, max: 0.4, remedy: Grind or fill. }
    - { location: CL-02, stage: after-welding, measure: fairness, max: 4, remedy: Fair by line heating. }
  ndt:
    - { location: CL-01, method: MT, extent: 100, level: B }
    - { location: CL-01, method: UT, extent: 100, level: B, delay: 24 }
    - { location: CL-02, method: UT, extent: 20, level: B, extension: 20 }
  hotSpots: # rows of the project's sheets that need a location
    - { analysis: AN-210, table: details, row: Lower hopper knuckle, location: CL-01 }
