import type { CriticalLocation } from '@hullmark/survey';
import type { Identified } from '../api-client';
import type { DemoProject } from '../demo-project';

const DAY_MS = 86_400_000;
const HEADER =
  'hull,location,place,method,reportNumber,weldedAt,testedAt,operator,operatorLevel,certificateExpiresOn,start [mm],length [mm],result,indication,size [mm]';

/** A week's sheet from the yard, then a rejection that is repaired and tested again before the surveyor. */
export async function reportNdt({ accounts: { yard, surveyor }, path }: DemoProject): Promise<void> {
  const list = async <Item>(route: string) =>
    (await yard.client.get<{ items: Item[] }>(`${path}/${route}`)).items;
  // From the project's own start, so that the demo says the same when it is played again.
  const [created] = await list<{ occurredAt: string }>('events?limit=1');
  const day = (offset: number) =>
    new Date(Date.parse(created?.occurredAt ?? '') + offset * DAY_MS).toISOString().slice(0, 10);
  const locations = await list<CriticalLocation>('critical-locations');

  const tests = [
    ...locations
      .slice(0, 3)
      .flatMap((location) => location.places.map((place) => ({ hull: 'H2301', location, place }))),
    ...locations
      .slice(0, 1)
      .flatMap((location) =>
        location.places.slice(0, 4).map((place) => ({ hull: 'H2302', location, place })),
      ),
  ].flatMap((at) => at.location.ndt.map(({ method }) => ({ ...at, method })));
  const rows = tests.map(({ hull, location, place, method }, index) => {
    const expiry = day(index === tests.length - 1 ? -30 : 400);
    const found = method === 'UT' && index % 4 === 0 ? 'pore,1.5' : ',';
    return `${hull},${location.id},"${place.name}",${method},${method}-${1001 + index},${day(-9)},${day(-4)} 09:30,${method} operator,2,${expiry},0,${location.weldLength},accepted,${found}`;
  });
  const timeZone = 'Asia/Seoul';
  const file = await yard.client.upload(path, 'NDT of the week.csv', [HEADER, ...rows].join('\n'));
  await yard.client.command('POST', `${path}/ndt-imports`, { file, timeZone });

  const location = locations[4];
  const test = {
    hull: 'H2301',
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
    weldedAt: day(-16),
    testedAt: `${day(-12)}T10:00`,
    result: 'rejected',
    indications: [{ kind: 'lack-of-fusion', length: 35 }],
  });
  await yard.client.command('POST', `${path}/non-conformities/${nonConformityId}/repairs`, {
    method: 'welding',
    description: 'Gouged over 140 mm and welded again.',
    repairedAt: `${day(-10)}T06:00:00Z`,
  });
  const retest = {
    ...test,
    reportNumber: 'UT-0917 R1',
    weldedAt: day(-10),
    testedAt: `${day(-5)}T14:00`,
    result: 'accepted',
    indications: [],
  };
  const { id } = await yard.client.command<Identified>('POST', records, retest);
  await surveyor.client.command('POST', `${records}/${id}/witnessing`, {
    note: 'Calibration checked before the scan.',
  });
}
