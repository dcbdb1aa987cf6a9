# A cylindrical tank of about 2,500 m³ in a closed hold. Sizes are in mm, and pressures in N/mm².
check: kr-type-c/external-pressure
input:
  # With no vacuum relief valve, `vacuum` is left out.
  pressure: { enclosure: 0.007, compression: 0.003, waterHead: 0 }
  material: { youngsModulus: 206000, yieldStress: 355 }
  shell: { form: single-cylinder, diameter: 10000, length: 25000, thickness: 22 }
  ends: { shape: hemispherical, thickness: 13 }
  rings:
    - {
        id: aft-saddle,
        position: 3500,
        side: inside,
        webHeight: 700,
        webThickness: 20,
        flangeWidth: 350,
        flangeThickness: 28,
      }
    - {
        id: vacuum-1,
        position: 9500,
        side: inside,
        webHeight: 380,
        webThickness: 14,
        flangeWidth: 240,
        flangeThickness: 22,
      }
    - {
        id: vacuum-2,
        position: 15500,
        side: inside,
        webHeight: 380,
        webThickness: 14,
        flangeWidth: 240,
        flangeThickness: 22,
      }
    - {
        id: fore-saddle,
        position: 21500,
        side: inside,
        webHeight: 700,
        webThickness: 20,
        flangeWidth: 350,
        flangeThickness: 28,
      }
