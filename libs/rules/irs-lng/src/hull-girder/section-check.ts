import { defineCheck } from '@hullmark/checks';
import { momentsOfArea } from '@hullmark/numerics';
import { axisLine, drawn, recordSections } from './record-section';
import { partsOf } from './section';
import { SectionInput } from './section-input';

export const sectionCheck = defineCheck({
  id: 'irs-lng/hull-girder-section',
  title: 'Hull girder: section properties',
  clause: '2.7.1.2',
  revision: 1,
  kind: 'loads',
  input: SectionInput,
  run(input, sheet) {
    for (const section of recordSections(sheet, input)) {
      const max = Math.max(...section.plates.map(({ thickness }) => thickness));
      sheet.drawing({
        title: `${section.name}: ${input.scantlings} thickness`,
        unit: 'm',
        scale: { label: 'Thickness', unit: 'mm', min: 0, max },
        lines: [
          ...section.stiffeners.map(({ web }) => drawn(web)),
          ...section.plates.map((plate) => ({ ...drawn(plate), value: plate.thickness, width: 3 })),
          axisLine(section, momentsOfArea(partsOf(section)).centroid[1]),
        ],
      });
    }
  },
});
