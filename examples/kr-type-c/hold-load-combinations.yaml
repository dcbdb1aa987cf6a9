# The load cases of a hold model, against Table 12. Draughts are in m; still water loads in % of the permissible ones.
# The sheet's table `loadCases` can be linked into hold-yield and hold-fine-mesh.
check: kr-type-c/hold-load-combinations
input:
  scantlingDraught: 10
  ballastDraught: 6.2
  # prettier-ignore
  loadCases:
    - { loadCase: LC01, condition: TC1, combination: S+D, sense: sagging, dynamicLoadCase: HSM1, draught: 6.2, bendingMoment: 0, shearForce: 42 }
    - { loadCase: LC02, condition: TC1, combination: S+D, sense: hogging, dynamicLoadCase: HSM2, draught: 6.2, bendingMoment: 100, shearForce: 68 }
    - { loadCase: LC03, condition: TC1, combination: S+D, sense: hogging, dynamicLoadCase: BSR-2P, draught: 6.2, bendingMoment: 100, shearForce: 68 }
    - { loadCase: LC04, condition: TC2, combination: S+D, sense: sagging, dynamicLoadCase: HSM1, draught: 10, bendingMoment: 100, shearForce: 55 }
    - { loadCase: LC05, condition: TC2, combination: S+D, sense: sagging, dynamicLoadCase: BSR-1P, draught: 10, bendingMoment: 100, shearForce: 55 }
    - { loadCase: LC06, condition: TC2, combination: S+D, sense: sagging, dynamicLoadCase: BSP-1P, draught: 10, bendingMoment: 100, shearForce: 55 }
    - { loadCase: LC07, condition: TC2, combination: S+D, sense: hogging, dynamicLoadCase: HSM2, draught: 10, bendingMoment: 0, shearForce: 31 }
    - { loadCase: LC08, condition: TC2, combination: S+D, sense: hogging, dynamicLoadCase: BSP-1P, draught: 10, bendingMoment: 0, shearForce: 31 }
    - { loadCase: LC09, condition: TC2, combination: S+D, sense: hogging, dynamicLoadCase: BSR-1P, draught: 10, bendingMoment: 0, shearForce: 31 }
    - { loadCase: LC10, condition: TC3, combination: S+D, sense: sagging, dynamicLoadCase: HSM1, draught: 7.5, bendingMoment: 100, shearForce: 100 }
    - { loadCase: LC11, condition: TC3, combination: S+D, sense: hogging, dynamicLoadCase: HSM2, draught: 7.5, bendingMoment: 75, shearForce: 84 }
    - { loadCase: LC12, condition: TC4, combination: S+D, sense: sagging, dynamicLoadCase: HSM1, draught: 9, bendingMoment: 0, shearForce: 77 }
    - { loadCase: LC13, condition: TC4, combination: S+D, sense: sagging, dynamicLoadCase: BSP-1P, draught: 9, bendingMoment: 0, shearForce: 77 }
    - { loadCase: LC14, condition: TC4, combination: S+D, sense: hogging, dynamicLoadCase: HSM2, draught: 9, bendingMoment: 100, shearForce: 100 }
    - { loadCase: LC15, condition: TC5, combination: S, sense: sagging, draught: 10, bendingMoment: 0, shearForce: 0 }
