import { defineCheck } from '@hullmark/checks';
import { plotUtilisations, recordFinding } from '../record-findings';
import { askAboutSlightLoads } from '../slight-loads';
import { KNEE_FACTOR, YIELD_STRESS } from '../stainless-steel';
import { recordYieldStress } from '../working';
import { assessMember } from './assess-member';
import { showMember } from './criteria-working';
import { memberNotes, yieldWarning } from './member-notes';
import { MembersInput } from './members-input';
import { memberColumns, memberCriteria } from './members-table';

export const membersCheck = defineCheck({
  id: 'kr-pump-tower/members',
  title: 'Pump tower: tubular members',
  clause: 'Ch 3, 301',
  revision: 1,
  kind: 'judging',
  input: MembersInput,
  run({ members }, sheet) {
    recordYieldStress(sheet);
    sheet.value('kneeFactor', {
      label: 'Knee factor',
      symbol: 'n',
      value: KNEE_FACTOR,
      unit: '',
      clause: '301.2',
    });
    const table = sheet.table('members', { title: 'Members', columns: memberColumns });

    const assessments = members.map((member, index) => {
      const assessment = assessMember(member, member);
      const { findings, verdict, governing } = assessment;
      const row = table.row(member.id, {
        number: index + 1,
        governing: governing && memberCriteria[governing].label,
        verdict,
      });
      const workings = showMember(row, member, assessment);
      for (const finding of findings)
        recordFinding(row, finding, memberCriteria[finding.id], workings[finding.id]);
      const warning = yieldWarning(member.id, assessment);
      if (warning) sheet.note(warning);
      return assessment;
    });

    const shares = assessments.map(({ stresses }) => ({
      force: stresses.axial / YIELD_STRESS,
      moment: stresses.bending / YIELD_STRESS,
    }));
    askAboutSlightLoads(sheet, shares, '301');
    for (const note of memberNotes(assessments)) sheet.note(note);
    plotUtilisations(sheet, 'member', assessments);
  },
});
