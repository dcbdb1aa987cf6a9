export const topicWords = {
  yielding: 'yield',
  buckling: 'buckling',
  fatigue: 'fatigue',
  nonLinear: 'non-linear buckling analysis',
  solids: 'solid elements',
  multiLobe: 'more than one lobe',
  swashBulkheads: 'swash bulkheads',
};
export type Topic = keyof typeof topicWords;

type Question = readonly [id: string, clause: string, question: string, ...when: Topic[]];

/** What Chapters 1 and 2 leave to judgement. A question is put where all of its topics hold. */
export const questions: readonly Question[] = [
  [
    'scope',
    'Ch 1 Sec 1, 1.1.1',
    'Is this a self-propelled gas carrier of 150 m or more, with cylindrical type C tanks and unrestricted navigation?',
  ],
  [
    'other-rules',
    'Ch 1 Sec 1, 1.1.2, 1.1.3 and 1.2.1',
    'Is what the guideline leaves out shown to meet Parts 3 and 15 of the Rules?',
  ],
  [
    'novel-design',
    'Ch 1 Sec 1, 1.1.4',
    'Is the design conventional, or has each novel feature been assessed under Part 15?',
  ],
  [
    'corrosion',
    'Ch 2 Sec 1, 1.1',
    'Are the modelled thicknesses free of any corrosion allowance that the society requires?',
  ],
  [
    'extent',
    'Ch 2 Sec 1, 2.1',
    'Does the model hold the whole tank and its saddles, with rings, bulkheads, main attachments and every discontinuity that matters?',
    'yielding',
  ],
  [
    'transition',
    'Ch 2 Sec 1, 2.2',
    'Does the mesh coarsen smoothly, and are the rings made of shell elements?',
    'yielding',
  ],
  [
    'steep-gradients',
    'Ch 2 Sec 1, 2.3',
    'Wherever stress varies steeply through the thickness, are solids used, with their stresses linearised and taken to the surface?',
    'yielding',
  ],
  [
    'solid-to-shell',
    'Ch 2 Sec 1, 2.4',
    'Do the joints between solids and shells carry the load correctly, away from high stress?',
    'yielding',
    'solids',
  ],
  [
    'contact',
    'Ch 2 Sec 1, 2.5',
    'Can the tank move against its supports in the model as it will in the ship?',
    'yielding',
  ],
  [
    'deflection-plots',
    'Ch 2 Sec 1, 2.6',
    'Do the deflection plots show the tank shrinking in its saddles as it should?',
    'yielding',
  ],
  [
    'doublers',
    'Ch 2 Sec 1, 2.7',
    'Is each doubler that governs a local stress modelled in solids, with its weld and contact?',
    'yielding',
  ],
  [
    'liquid-pressure',
    'Ch 2 Sec 1, 3.2',
    'Does each load case carry the liquid pressure that goes with its acceleration, heel or test?',
    'yielding',
  ],
  [
    'sloshing',
    'Ch 2 Sec 1, 3.3',
    'Have the swash bulkheads been checked for sloshing, by an accepted procedure?',
    'yielding',
    'swashBulkheads',
  ],
  [
    'stress-categories',
    'Ch 2 Sec 1, 4.2',
    'Are the highest stresses all listed and rightly marked local or self-limiting, and does the primary part of a self-limiting one stay within 1.5 f?',
    'yielding',
  ],
  [
    'remaining-parts',
    'Ch 2 Sec 2, 1.2',
    'Has buckling been considered at the discontinuities, and under loads that are not symmetric about the axis?',
    'buckling',
  ],
  [
    'procedure',
    'Ch 2 Sec 2, 2.1',
    'Was the non-linear procedure agreed with the society beforehand?',
    'buckling',
    'nonLinear',
  ],
  [
    'buckling-mesh',
    'Ch 2 Sec 2, 3.1',
    'Is the mesh fine enough to show the failure mode?',
    'buckling',
    'nonLinear',
  ],
  [
    'buckling-extent',
    'Ch 2 Sec 2, 3.2 and 3.3',
    'Does the model hold cylinder, heads and rings, or is it shown that its boundaries do not affect the buckle?',
    'buckling',
    'nonLinear',
  ],
  [
    'imperfection-size',
    'Ch 2 Sec 2, 4.1',
    'Is the material elastic-plastic, and the imperfection the greatest that the building standard allows?',
    'buckling',
    'nonLinear',
  ],
  [
    'imperfection-shape',
    'Ch 2 Sec 2, 4.2',
    'Has the imperfection its known shape, or else that of the weakest buckling mode?',
    'buckling',
    'nonLinear',
  ],
  [
    'stable-capacity',
    'Ch 2 Sec 2, 5.1',
    'Is the critical pressure the stable level of the load-displacement curve, and not an unstable peak?',
    'buckling',
    'nonLinear',
  ],
  [
    'fatigue-locations',
    'Ch 2 Sec 3, 1.2',
    'Do the hot spots cover the shell at the supports, the Y-joints, the support rings and the high stresses of the yield analysis?',
    'fatigue',
    'multiLobe',
  ],
  [
    'fatigue-model',
    'Ch 2 Sec 3, 2.1 to 2.3',
    'Does the model suit the supports and the temperature, with a fine mesh wherever a crack could start?',
    'fatigue',
  ],
  [
    'static-loads',
    'Ch 2 Sec 3, 3.1 and 3.2',
    'Do the six cases hold all static and thermal loads, and the loading range a whole cycle of pressure and temperature?',
    'fatigue',
  ],
  [
    'read-out',
    'Ch 2 Sec 3, 4.1 and 4.2',
    'Are the stresses surface principal stresses within 45° of the normal to the weld toe, with any factor other than 1.12 documented?',
    'fatigue',
  ],
  [
    'further-factors',
    'Ch 2 Sec 3, 5.3',
    'Are workmanship and plate thickness allowed for where they matter?',
    'fatigue',
  ],
  [
    'design-curve',
    'Ch 2 Sec 3, 6.2 and 6.3',
    'Is the S-N curve a recognised one for this material and detail, at 97.6 % survival?',
    'fatigue',
  ],
  [
    'allowable-damage',
    'Ch 2 Sec 3, 7.1',
    'Does C_w suit the way in which a crack would be found, under IGC 4.18.2?',
    'fatigue',
  ],
];
