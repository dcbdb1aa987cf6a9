import { Choice, DataFile, Flag, Quantity, type InputFile } from '@hullmark/checks';

export class DesignerInput {
  @DataFile({
    label: 'Pressure probes',
    description: 'The file p of an OpenFOAM probes function, with the probes on the walls. Not p_rgh.',
  })
  pressure!: InputFile;

  @Flag({
    label: 'The pressure is kinematic',
    description: 'True for p/ρ in m²/s², false for Pa. The file does not say.',
  })
  kinematic!: boolean;

  @Choice({ label: 'Axis of the case that points up', options: ['x', 'y', 'z'] })
  up!: 'x' | 'y' | 'z';

  @Quantity({
    label: "Height of the tank's bottom",
    description: 'Above the origin of the case, at its scale.',
    unit: 'm',
  })
  bottom!: number;

  @Quantity({
    label: 'Pressure of the ullage',
    description: "In the file's own unit. It is taken off.",
    unit: '',
    default: 0,
  })
  ullagePressure!: number;

  @Quantity({
    label: 'Scale',
    description: 'Lengths of the tank over those of the case, for Froude scaling.',
    unit: '',
    min: 1,
    max: 200,
    default: 1,
  })
  scale!: number;

  @Quantity({
    label: "Density of the case's liquid",
    description: "Where it is not the cargo's.",
    unit: 't/m³',
    above: 0,
    plausible: [0.4, 2.2],
    optional: true,
  })
  density?: number;
}
