import { demo } from '../support/shared-server';
import { braceInput, createTestProject } from '../support/test-project';

test("a passing sheet's warnings are put before whoever approves the drawing that rests on it", async () => {
  const project = await createTestProject(demo.as);
  const tower = await project.drawing('D1', 'A');
  const unusual = braceInput(100e3);
  Object.assign(unusual.input.members[0], { diameter: 600, thickness: 60 });
  const { D1, AN1, AN2 } = await project.submit([
    tower,
    await project.analysis('AN1', 'A', unusual, [tower]),
    await project.analysis('AN2', 'A', braceInput(100e3), [tower]),
  ]);
  for (const analysis of [AN1, AN2]) expect((await project.calculated(analysis)).verdict).toBe('pass');

  async function warningsOn({ id }, outcome) {
    const decisions = [{ revisionId: id, outcome }];
    const assessment = await demo.as.approver.post(`${project.path}/letters/assessment`, { decisions });
    return assessment.decisions[0].warnings;
  }
  expect(await warningsOn(D1, 'approved')).toEqual([
    expect.stringMatching(/^AN1 rev\. A: .* is 60 mm, outside the usual 2 to 50 mm/),
  ]);
  expect(await warningsOn(AN2, 'examined')).toEqual([]);
  expect(await warningsOn(D1, 'not-approved')).toEqual([]);
});
