# Level 1 results for Mark III panels. Stresses are magnitudes in N/mm², loads in kN. The strengths are made up.
check: irs-lng/containment
input:
  system: mark-iii
  plywoodGrades:
    - {
        id: birch,
        tensionAlong: 60,
        tensionAcross: 40,
        compressionAlong: 40,
        compressionAcross: 30,
        bending: 60,
        shear: 3.5,
      }
  plywood:
    - {
        id: top 1,
        panel: upper-chamfer,
        layer: top,
        grade: birch,
        tensionAlong: 14,
        tensionAcross: 9,
        compressionAlong: 8,
        compressionAcross: 6,
      }
    - {
        id: bottom 1,
        panel: upper-chamfer,
        layer: bottom,
        grade: birch,
        tensionAlong: 14,
        tensionAcross: 9,
        compressionAlong: 8,
        compressionAcross: 6,
        bending: 18,
        shear: 1.2,
      }
    - {
        id: top 2,
        panel: lower-chamfer,
        layer: top,
        grade: birch,
        tensionAlong: 16,
        tensionAcross: 10,
        compressionAlong: 9,
        compressionAcross: 6,
      }
    - {
        id: bottom 2,
        panel: lower-chamfer,
        layer: bottom,
        grade: birch,
        tensionAlong: 16,
        tensionAcross: 10,
        compressionAlong: 9,
        compressionAcross: 6,
        bending: 19,
        shear: 1.2,
      }
    - {
        id: top 3,
        panel: corner-90,
        layer: top,
        grade: birch,
        tensionAlong: 18,
        tensionAcross: 11,
        compressionAlong: 10,
        compressionAcross: 6,
      }
    - {
        id: bottom 3,
        panel: corner-90,
        layer: bottom,
        grade: birch,
        tensionAlong: 18,
        tensionAcross: 11,
        compressionAlong: 10,
        compressionAcross: 6,
        bending: 20,
        shear: 1.2,
      }
    - {
        id: top 4,
        panel: corner-135,
        layer: top,
        grade: birch,
        tensionAlong: 20,
        tensionAcross: 12,
        compressionAlong: 11,
        compressionAcross: 6,
      }
    - {
        id: bottom 4,
        panel: corner-135,
        layer: bottom,
        grade: birch,
        tensionAlong: 20,
        tensionAcross: 12,
        compressionAlong: 11,
        compressionAcross: 6,
        bending: 21,
        shear: 1.2,
      }
  foam:
    - { id: foam 1, panel: upper-chamfer, stress: 0.3, crushingStrength: 1.4 }
    - { id: foam 2, panel: lower-chamfer, stress: 0.4, crushingStrength: 1.4 }
    - { id: foam 3, panel: corner-90, stress: 0.5, crushingStrength: 1.4 }
    - { id: foam 4, panel: corner-135, stress: 0.6, crushingStrength: 1.4 }
  mastic:
    - { id: rope 1, panel: upper-chamfer, load: 30, crushingLoad: 220 }
    - { id: rope 2, panel: lower-chamfer, load: 35, crushingLoad: 220 }
    - { id: rope 3, panel: corner-90, load: 40, crushingLoad: 220 }
    - { id: rope 4, panel: corner-135, load: 45, crushingLoad: 220 }
