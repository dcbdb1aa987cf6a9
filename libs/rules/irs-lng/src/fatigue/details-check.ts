import { Choice, defineCheck, Id, Rule, Table, Text, type ChecklistItem } from '@hullmark/checks';
import {
  detailCategories,
  mandatoryCategories,
  mandatoryDetails,
  type DetailCategory,
} from './mandatory-details';

class AssessedDetail {
  @Id({ label: 'Detail' })
  id!: string;

  @Choice({ label: 'Kind of detail', options: detailCategories, clause: '4.3.1' })
  category!: DetailCategory;
}

class Waiver {
  @Choice({ label: 'Kind of detail', options: mandatoryCategories })
  category!: DetailCategory;

  @Text({ label: 'Grounds', description: 'The established design standard, and its record in service.' })
  grounds!: string;
}

@Rule(
  'waivers',
  ({ waivers = [] }: DetailsInput) =>
    new Set(waivers.map(({ category }) => category)).size === waivers.length,
  'one row at most for each kind of detail',
)
class DetailsInput {
  @Table(AssessedDetail, {
    label: 'Details assessed',
    description: 'Link it to the table of details of irs-lng/fatigue.',
    judged: false,
  })
  details!: AssessedDetail[];

  @Table(Waiver, { label: 'Waivers sought', clause: '4.2.4', optional: true, judged: false })
  waivers?: Waiver[];
}

const questions: ChecklistItem[] = [
  {
    id: 'stress-approach',
    clause: '4.2.3',
    question: 'Is hot spot stress used wherever the stress is multiaxial, as at the knuckles?',
  },
  {
    id: 'wave-environment',
    clause: '4.2.7',
    question: "Are the loads those of the North Atlantic, or of documented wave data for the ship's routes?",
  },
  {
    id: 'low-cycle',
    clause: '4.2.9',
    question: 'Is low cycle fatigue either assessed or not needed for this design?',
  },
  {
    id: 'extent',
    clause: '4.3.1',
    question:
      'Do the details stand for every location of their kind, and for each further stress concentration given a fine mesh?',
  },
  {
    id: 'loads',
    clause: '4.4.1',
    question:
      'Do the stress ranges hold the hull girder loads, the cargo and ballast pressures and any other load that fluctuates?',
  },
  { id: 'mean-stress', clause: '4.4.2', question: 'Is the effect of mean stress counted, and only once?' },
  {
    id: 'service-life',
    clause: '4.4.3',
    question: 'Do the ranges and cycles stand for the whole service life, and for 20 years at least?',
  },
  {
    id: 'concentration',
    clause: '4.4.4',
    question: 'Are stress concentrations, and the phase between global and local stresses, allowed for?',
  },
  {
    id: 'protection',
    clause: '4.5.1',
    question:
      'Does the time unprotected of each detail agree with its coating and its exposure to sea water?',
  },
  {
    id: 'curves',
    clause: '4.5.2',
    question: 'Does each curve suit its detail, and the use of nominal or hot spot stress?',
  },
];

export const fatigueDetailsCheck = defineCheck({
  id: 'irs-lng/fatigue-details',
  title: 'Fatigue: mandatory details and method',
  clause: '4.2 to 4.5',
  revision: 1,
  kind: 'judging',
  input: DetailsInput,
  run({ details, waivers = [] }, sheet) {
    const table = sheet.table('mandatoryDetails', {
      title: 'Mandatory details',
      columns: {
        category: { label: 'Kind' },
        title: { label: 'Location' },
        clause: { label: 'Clause' },
        count: { label: 'Details assessed', unit: '' },
        status: { label: 'Status' },
      },
    });
    for (const { category, title, clause } of mandatoryDetails) {
      const count = details.filter((detail) => detail.category === category).length;
      const waiver = waivers.find((each) => each.category === category);
      const status = waiver ? 'waiver sought' : count > 0 ? 'assessed' : 'missing';
      const row = table.row(category, { title, clause, count, status });
      if (status === 'missing') row.incomplete(`no detail of this kind is assessed (${clause}).`);
      if (waiver) {
        const question = `${title}: may these go unassessed, on the grounds given (${waiver.grounds})?`;
        sheet.checklist({ id: `waiver-${category}`, clause: '4.2.4', question });
      }
    }
    for (const item of questions) sheet.checklist(item);
  },
});
