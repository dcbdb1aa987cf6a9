import { defineCheck, type RunContext, type SheetBuilder } from '@hullmark/checks';
import { recordYieldStress } from '../working';
import { drawTower } from './draw-tower';
import { findJoints } from './find-joints';
import { TowerFrameInput } from './frame-input';
import { frameNotes } from './frame-notes';
import { judgeJoints } from './judge-joints';
import { judgeMember } from './judge-members';
import { krSociety } from './kr-society';
import { heightsOf, towerCasesOf, type TowerCase } from './load-cases';
import { recordCases, recordDryModes, recordReactions } from './record-response';
import { recordJoints, recordMembers } from './record-strength';
import type { TowerSociety } from './society';
import { divisionsFor, solveCases } from './solve-tower';
import { solvedFrameOf } from './solver-model';
import { towerTablesOf } from './sources/tower-tables';
import { tankCondition } from './tank-condition';
import type { TowerAnalysis } from './tower-analysis';
import { towerOf, type Tower } from './tower';
import { wholeMembersOf } from './whole-members';
import { ranked } from './worst-case';
import { writeForces } from './write-forces';
import { recordYardForces } from './yard-forces';

/** Fewer would overstate the frequencies that are judged. */
const FEWEST_ELEMENTS = 4;

function recordWhatIsMissing(
  sheet: SheetBuilder,
  input: TowerFrameInput,
  tower: Tower,
  cases: TowerCase[],
  society: TowerSociety,
): void {
  for (const { name, isMetBy } of society.requiredCases)
    if (!cases.some(isMetBy)) sheet.incomplete(`A load case is missing (${society.clauses.cases}): ${name}.`);
  if (tower.masses.length === 0) sheet.incomplete('No pump or other mass is given.');
  const { leastVapourPressure } = society;
  const { vapourPressure = leastVapourPressure } = input;
  if (vapourPressure < leastVapourPressure)
    sheet.incomplete(
      `The vapour pressure is ${vapourPressure} bar, and at least ${leastVapourPressure} bar is to be applied.`,
    );
  if (vapourPressure > 0 && tower.nodes.every(({ coverArea }) => coverArea === 0)) {
    const text =
      'No node has a coverArea, so the vapour pressure goes from the dome cover to the hull, and is not in the reactions.';
    sheet.note({ kind: 'information', text });
  }
}

/** Solves the tower under one society's supports and loads, and judges it by KR's 301 and 302. */
export async function assessTowerFrame(
  input: TowerFrameInput,
  society: TowerSociety,
  sheet: SheetBuilder,
  context: RunContext,
): Promise<TowerAnalysis> {
  const tower = towerOf(await towerTablesOf(input, sheet), society);
  const wholeOf = wholeMembersOf(tower);
  const divisionsOf = divisionsFor(wholeOf, input.elementsPerMember);
  const joints = findJoints(tower);

  context.progress(0.1, 'Solving the load cases');
  const { cases, gaps } = towerCasesOf(tower, input, society);
  const solved = solveCases(tower, cases);
  for (const gap of gaps) sheet.incomplete(gap);
  recordWhatIsMissing(sheet, input, tower, cases, society);
  recordCases(sheet, tower, solved, society);

  context.progress(0.4, 'Judging members and joints');
  const memberResults = tower.tubes.map((tube) => judgeMember(tube, wholeOf(tube), solved));
  const jointResults = judgeJoints(joints, solved);
  const [worstMembers, worstJoints] = [ranked(memberResults), ranked(jointResults)];
  recordYieldStress(sheet);
  recordMembers(sheet, worstMembers);
  recordJoints(sheet, worstJoints);
  drawTower(sheet, tower, worstMembers, worstJoints);
  recordYardForces(sheet, input, tower, memberResults);
  recordReactions(sheet, tower, solved, society);
  writeForces(context, memberResults, jointResults);

  context.progress(0.7, 'Finding the modes');
  recordDryModes(sheet, tower, solvedFrameOf(tower, { divisionsOf }), input.modes, society.clauses.vibration);
  for (const note of [...society.notes, ...frameNotes(society)]) sheet.note(note);
  const { domeHeight, tankHeight } = heightsOf(tower, input);
  return {
    tower,
    joints,
    solved,
    tankHeight,
    spanOf: (tube) => wholeOf(tube).span,
    vibratingFrame: (liquidHeight) =>
      solvedFrameOf(tower, {
        divisionsOf: divisionsFor(wholeOf, Math.max(FEWEST_ELEMENTS, input.elementsPerMember)),
        condition: tankCondition(
          liquidHeight === undefined ? 'empty-warm' : 'filled',
          { liquidHeight, domeHeight },
          society,
        ),
      }),
  };
}

export const frameCheck = defineCheck({
  id: 'kr-pump-tower/frame',
  title: 'Pump tower: frame analysis',
  clause: 'Ch 1 to 3',
  revision: 2,
  kind: 'judging',
  input: TowerFrameInput,
  async run(input, sheet, context) {
    await assessTowerFrame(input, krSociety, sheet, context);
  },
});
