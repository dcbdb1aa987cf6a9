# Where the report of a transient analysis deals with each topic of 7.4.2.
check: irs-lng/containment-level-2
input:
  contents:
    - { id: CS-220 section 1, topic: program }
    - { id: CS-220 section 2, topic: assumptions }
    - { id: CS-220 section 3, topic: model-extent }
    - { id: CS-220 section 4, topic: idealisation }
    - { id: CS-220 section 5, topic: materials }
    - { id: CS-220 section 6, topic: boundary-conditions }
    - { id: CS-220 section 7, topic: load-application }
    - { id: CS-220 section 8, topic: analysis-settings }
    - { id: CS-220 section 9, topic: acceptance-criteria }
