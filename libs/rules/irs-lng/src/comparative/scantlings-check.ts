import { defineCheck, termsOf, tex, type RowBuilder, type SheetBuilder, type Term } from '@hullmark/checks';
import { scaledModulus, scaledThickness, type Ratios } from './scaling';
import { ScantlingsInput, type ComparedLocation } from './scantlings-input';

const ratiosOf = (location: ComparedLocation): Ratios => ({
  spacing: location.spacing / location.referenceSpacing,
  pressure: location.pressure / location.referencePressure,
  yieldStress: location.yieldStress / location.referenceYieldStress,
});

function ratiosInTex(location: ComparedLocation) {
  const terms = termsOf(location);
  return {
    spacing: tex`\frac{${terms.spacing}}{${terms.referenceSpacing}}`,
    load: tex`\frac{${terms.pressure}}{${terms.referencePressure}} * \frac{${terms.referenceYieldStress}}{${terms.yieldStress}}`,
  };
}

function judge(
  row: Pick<RowBuilder, 'criterion'>,
  label: string,
  clause: string,
  required: Term,
  fitted: Term,
) {
  row.criterion({
    id: 'scantling',
    label,
    clause,
    unit: required.unit ?? '',
    demand: required.value,
    relation: '<=',
    limit: fitted.value,
    working: tex`${required} \le ${fitted}`,
  });
}

function judgePlates({ plates = [] }: ScantlingsInput, sheet: SheetBuilder): void {
  if (plates.length === 0) return;
  const clause = '6.7.4.2';
  const table = sheet.table('plates', {
    title: 'Plates',
    columns: {
      id: { label: 'Location' },
      requiredThickness: { label: 'Required thickness', symbol: 't', unit: 'mm', clause },
      thickness: { label: 'Fitted', unit: 'mm' },
      utilisation: { label: 'Utilisation', unit: '' },
    },
  });
  for (const plate of plates) {
    const { thickness, referenceThickness } = termsOf(plate);
    const { spacing, load } = ratiosInTex(plate);
    const row = table.row(plate.id, { thickness: plate.thickness });
    const required = row.value(
      'requiredThickness',
      scaledThickness(plate.referenceThickness, ratiosOf(plate)),
      tex`${referenceThickness} * ${spacing} * \sqrt{${load}}`,
    );
    judge(row, 'Plate thickness', clause, required, thickness);
  }
}

function judgeStiffeners({ stiffeners = [] }: ScantlingsInput, sheet: SheetBuilder): void {
  if (stiffeners.length === 0) return;
  const clause = '6.7.4.3';
  const table = sheet.table('stiffeners', {
    title: 'Stiffeners',
    columns: {
      id: { label: 'Location' },
      requiredModulus: { label: 'Required section modulus', symbol: 'Z', unit: 'cm³', clause },
      sectionModulus: { label: 'Fitted', unit: 'cm³' },
      utilisation: { label: 'Utilisation', unit: '' },
    },
  });
  for (const stiffener of stiffeners) {
    const { span, referenceSpan, sectionModulus, referenceSectionModulus } = termsOf(stiffener);
    const { spacing, load } = ratiosInTex(stiffener);
    const row = table.row(stiffener.id, { sectionModulus: sectionModulus.value });
    const required = row.value(
      'requiredModulus',
      scaledModulus(referenceSectionModulus.value, ratiosOf(stiffener), span.value / referenceSpan.value),
      tex`${referenceSectionModulus} * ${spacing} * ${load} * \left(\frac{${span}}{${referenceSpan}}\right)^2`,
    );
    judge(row, 'Section modulus', clause, required, sectionModulus);
  }
}

export const comparativeScantlingsCheck = defineCheck({
  id: 'irs-lng/comparative-scantlings',
  title: 'Inner hull scantlings for sloshing, by comparison',
  clause: '6.7.4',
  revision: 1,
  kind: 'judging',
  input: ScantlingsInput,
  run(input, sheet) {
    judgePlates(input, sheet);
    judgeStiffeners(input, sheet);
    sheet.note({
      kind: 'reading',
      clause: '6.7.4',
      text: 'The symbols are not defined. σ is taken as the yield stress, s as the spacing and l as the span. Both designs must be given alike, net or gross.',
    });
    sheet.note({
      kind: 'information',
      clause: '6.7.3',
      text: 'The result holds only for an accepted reference design: see irs-lng/comparative-reference.',
    });
  },
});
