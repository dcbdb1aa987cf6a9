import type { CriticalLocation } from '@hullmark/survey';
import type { DemoProject } from '../demo-project';

const DAY_MS = 86_400_000;
/** Only its tank 2 is welded. */
const HULL = 'H2301';
const HEADER =
  'hull,location,place,method,reportNumber,weldedAt,testedAt,operator,operatorLevel,certificateExpiresOn,start [mm],length [mm],result,indication,size [mm]';

/** A week's sheet from the yard, then a rejection that is repaired and tested again before the surveyor. */
export async function reportNdt(project: DemoProject): Promise<void> {
  const { path } = project;
  const { yard, surveyor } = project.accounts;
  const today = await project.createdAt();
  const day = (offset: number) => new Date(today + offset * DAY_MS).toISOString().slice(0, 10);
  const { items: locations } = await yard.client.get<{ items: CriticalLocation[] }>(
    `${path}/critical-locations`,
  );

  const tests = locations
    .slice(0, 4)
    .flatMap((location) =>
      location.places
        .filter(({ tank }) => tank === '2')
        .flatMap((place) => location.ndt.map(({ method }) => ({ location, place, method }))),
    );
  const rows = tests.map(({ location, place, method }, index) => {
    const expiry = day(index === tests.length - 1 ? -60 : 400);
    const found = method === 'UT' && index % 4 === 0 ? 'pore,1.5' : ',';
    return `${HULL},${location.id},"${place.name}",${method},${method}-${1001 + index},${day(-33)},${day(-24)} 09:30,${method} operator,2,${expiry},0,${location.weldLength},accepted,${found}`;
  });
  const timeZone = 'Asia/Seoul';
  const file = await yard.client.upload(path, 'NDT of the week.csv', [HEADER, ...rows].join('\n'));
  await yard.client.command('POST', `${path}/ndt-imports`, { file, timeZone });

  const location = locations[4];
  const test = {
    hull: HULL,
    locationId: location?.id,
    place: location?.places[0]?.name,
    method: 'UT',
    timeZone,
    operator: 'UT operator',
    operatorLevel: 2,
    certificateExpiresOn: day(400),
    start: 0,
    length: location?.weldLength,
  };
  const records = `${path}/ndt-records`;
  const { nonConformityId } = await yard.client.command<{ nonConformityId: string }>('POST', records, {
    ...test,
    reportNumber: 'UT-0917',
    weldedAt: day(-30),
    testedAt: `${day(-26)}T10:00`,
    result: 'rejected',
    indications: [{ kind: 'lack-of-fusion', length: 35 }],
  });
  await yard.client.command('POST', `${path}/non-conformities/${nonConformityId}/repairs`, {
    method: 'welding',
    description: 'Gouged over 140 mm and welded again.',
    repairedAt: `${day(-24)}T06:00:00Z`,
  });
  const retest = {
    ...test,
    reportNumber: 'UT-0917 R1',
    weldedAt: day(-24),
    testedAt: `${day(-19)}T14:00`,
    result: 'accepted',
    indications: [],
  };
  const { id } = await yard.client.command('POST', records, retest);
  await surveyor.client.command('POST', `${records}/${id}/witnessing`, {
    note: 'Calibration checked before the scan.',
  });
}
