import { readdirSync, readFileSync } from 'node:fs';
import { until } from './until';

const TRIES = 20;

/** What a reporting service logs where a browser that was alive at the start of a letter fails before its end. */
const MID_LETTER = /"document":"[^"]*\/L\d+: [^\n]*The browser failed while printing/g;

/** Gives nothing for a process that has gone. */
function orNothing(read) {
  try {
    return read();
  } catch {
    return [];
  }
}

const childrenOf = (pid) =>
  orNothing(() => readdirSync(`/proc/${pid}/task`)).flatMap((task) =>
    orNothing(() => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? []),
  );

const descendantsOf = (pid) => childrenOf(pid).flatMap((child) => [child, ...descendantsOf(child)]);

const runsWith = (flag) => (pid) =>
  orNothing(() => readFileSync(`/proc/${pid}/cmdline`, 'utf8')).includes(flag);

const isOnProcessor = (pid) => orNothing(() => readFileSync(`/proc/${pid}/stat`, 'utf8')).includes(') R ');

/** A browser has one renderer for its blank first page, and another that sleeps between documents. */
function isPrinting(browser) {
  const renderers = descendantsOf(browser).filter(runsWith('--type=renderer'));
  return renderers.length > 1 && renderers.some(isOnProcessor);
}

const printingBrowserOf = (service) =>
  childrenOf(service.pid).filter(runsWith('--remote-debugging-pipe')).find(isPrinting);

/** Kills a reporting service's own Chromium. It counts only once that service says that a letter was in it. */
export async function killBrowser({ installation, office, chance }) {
  const { reporting } = installation.services;
  const interrupted = () => reporting.flatMap((service) => service.output().match(MID_LETTER) ?? []).length;
  const before = interrupted();
  const project = chance.pick(office.projects);

  for (let tries = 0; tries < TRIES; tries++) {
    const letter = await office.issue(project, [await office.analysed(project)], 'examined');
    let printed = false;
    const printing = office.as.yard
      .until(`${project.path}/letters/${letter.id}`, ({ file }) => file)
      .then(() => (printed = true), installation.abort);
    const atWork = () => printed || reporting.map(printingBrowserOf).find(Boolean);
    const browser = await until(installation, 'a browser to print', atWork, 10);
    if (!printed) process.kill(Number(browser), 'SIGKILL');
    await printing;
    if (interrupted() > before) return;
  }
  throw new Error(`In ${TRIES} letters, no browser was caught at one.`);
}
