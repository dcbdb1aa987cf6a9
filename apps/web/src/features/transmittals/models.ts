import { type Entry, keyOf, type Model, type Register } from './entry';

/** The drawing revisions of this transmittal, and then the register's latest. */
export function currentDrawings(entries: readonly Entry[], register: Register): Model[] {
  const here = entries
    .filter(({ kind, number }) => kind !== 'analysis' && number.trim() !== '')
    .map(({ key, number, revision, title }): Model => ({
      id: key,
      number: number.trim(),
      label: revision.trim(),
      title,
      source: 'transmittal',
    }));
  const registered = [...register.values()]
    .filter(({ kind }) => kind !== 'analysis')
    .map(({ number, title, revision }): Model => ({
      id: revision.id,
      number,
      label: revision.label,
      title,
      source: 'register',
    }));
  return [...here, ...registered];
}

/** What the entry's previous revision modelled. */
export const formerModels = (entry: Entry, register: Register): Model[] =>
  (register.get(keyOf(entry.number))?.revision.models ?? []).map(
    ({ id, number, label, title, superseded }) => ({
      id,
      number,
      label,
      title,
      source: superseded ? 'superseded' : 'register',
    }),
  );

export const distinct = (models: readonly Model[]): Model[] => [
  ...new Map(models.map((model) => [model.id, model])).values(),
];

/** What the entry will be submitted as modelling: the yard's choice, or else the former drawings at their latest. */
export function modelsOf(entry: Entry, drawings: readonly Model[], register: Register): Model[] {
  if (!entry.models) {
    const latest = (former: Model) =>
      drawings.find(({ number }) => keyOf(number) === keyOf(former.number)) ?? former;
    return distinct(formerModels(entry, register).map(latest));
  }
  return entry.models.flatMap((chosen): Model | Model[] => {
    const current = drawings.find(({ id }) => id === chosen.id);
    // An entry that has left the transmittal cannot be named. A revision superseded meanwhile still can.
    return current ?? (chosen.source === 'transmittal' ? [] : { ...chosen, source: 'superseded' });
  });
}
