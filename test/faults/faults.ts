import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { kafkajs } from '../../libs/messaging/src/kafkajs';
import { killBrowser } from './browser-fault';
import { SERVICES } from './installation';
import { until } from './until';

/** How many commands, at least, are sent and acknowledged in each absence of the broker. */
export const WITHOUT_KAFKA = 5;

const anyDelivery = async ({ query }, condition, ...values) =>
  (await query(`SELECT FROM deliveries WHERE ${condition} LIMIT 1`, values)).length > 0;

/** Waits until `count` commands that are sent from now on have been acknowledged, and gives how many were. */
function acknowledged({ installation, office: { ledger } }, count) {
  const earlier = ledger.commands.length;
  const since = () => ledger.commands.slice(earlier).filter((command) => command.acknowledged).length;
  return until(installation, 'commands to be acknowledged', () => since() >= count && since(), 10);
}

function failures({ installation, office: { ledger } }, count) {
  const wanted = ledger.failures + count;
  return until(installation, 'requests to fail', () => ledger.failures >= wanted);
}

/** One copy, or now and then both. It waits for the service to have work in hand, while any is on its way. */
const killService = (name) => async (run) => {
  const { installation, office, chance } = run;
  const copies = chance.pick(run.isShort ? [[0], [1]] : [[0], [1], [0, 1]]);
  const atWork = () =>
    anyDelivery(installation, `state = 'waiting' AND claim IS NOT NULL AND subscription = $1`, name);
  if (name !== 'api')
    await until(installation, `${name} to work`, async () => office.open.size === 0 || atWork(), 40);
  await Promise.all(copies.map((copy) => installation.kill(installation.services[name][copy])));
  await Promise.all(copies.map((copy) => installation.start(name, copy)));
};

async function killBroker(run) {
  await run.installation.broker.kill();
  run.withoutKafka.push(await acknowledged(run, WITHOUT_KAFKA + run.chance.below(10)));
  await run.installation.broker.start();
}

async function crashDatabase(run) {
  await run.installation.crashDatabase();
  await failures(run, 2 + run.chance.below(run.isShort ? 8 : 60));
  await run.installation.startDatabase();
  await acknowledged(run, 1);
}

/** Tries until the broker, which may only just have started, has done it. */
const withKafka = (installation, what, client, work) =>
  until(installation, what, () =>
    client
      .connect()
      .then(() => work(client))
      .then(
        () => true,
        () => false,
      )
      .finally(() => client.disconnect()),
  );

const wipeTopic = ({ installation }) =>
  withKafka(installation, 'the topic to go', installation.kafka.admin(), (admin) =>
    admin.deleteTopics({ topics: [installation.topic] }),
  );

/** Each has `id` in it, by which its parking is known. They go to a project's own partition, ahead of real work. */
const POISONS = [
  (id) => `${id} is no JSON`,
  (id) => Buffer.concat([Buffer.from(id), Buffer.from([0, 0xff, 0xfe, 0x80])]),
  (id) => JSON.stringify({ id, type: 'LetterIssued' }),
  (id) => JSON.stringify({ specversion: '1.0', id, type: 'LetterIssued', data: {} }),
];

async function sendPoison({ installation, office, chance }) {
  const id = randomUUID();
  const message = { key: `project-${chance.pick(office.projects).id}`, value: chance.pick(POISONS)(id) };
  const producer = installation.kafka.producer({
    createPartitioner: kafkajs().Partitioners.DefaultPartitioner,
  });
  await withKafka(installation, 'the poison to be sent', producer, () =>
    producer.send({ topic: installation.topic, messages: [message] }),
  );
  await until(installation, 'the poison to be parked', () =>
    anyDelivery(
      installation,
      `state = 'rejected' AND subscription = 'reporting' AND strpos(error, $1) > 0`,
      id,
    ),
  );
}

/** The store is gone until both a calculation and a letter have come to `state` for want of it. */
const loseFiles = (state) => async (run) => {
  const { installation, office, chance } = run;
  const project = chance.pick(office.projects);
  const [again, decided] = await Promise.all([office.analysed(project), office.analysed(project)]);

  await installation.mountFiles(false);
  await office.as.reviewer.post(`${project.path}/calculations`, { revisionId: again.id });
  await office.issue(project, [decided], 'examined');
  office.openCase(chance);
  for (const subscription of ['calculation', 'reporting']) {
    await until(installation, `${subscription} to miss the files`, () =>
      anyDelivery(
        installation,
        `subscription = $1 AND state = $2 AND error LIKE '%ENOTDIR%'`,
        subscription,
        state,
      ),
    );
  }
  await installation.mountFiles(true);
};

/** The store comes and goes, so that files vanish between being found and being read. */
async function flickerFiles({ installation, office, chance }) {
  const project = chance.pick(office.projects);
  let done = false;
  const analysing = Promise.all([office.analysed(project), office.analysed(project)])
    .catch(installation.abort)
    .finally(() => (done = true));
  for (let flickers = 0; flickers < 100 && !done; flickers++) {
    await installation.mountFiles(false);
    await sleep(1 + chance.below(20));
    await installation.mountFiles(true);
    await sleep(1 + chance.below(60));
  }
  await analysing;
}

/** Each breaks something, and ends once that part is back. The rest may still be catching up when the next begins. */
export const FAULTS = {
  ...Object.fromEntries(SERVICES.map((name) => [`kill ${name}`, killService(name)])),
  'kill broker': killBroker,
  'crash database': crashDatabase,
  'wipe topic': wipeTopic,
  poison: sendPoison,
  'kill browser': killBrowser,
  'lose files': loseFiles('waiting'),
  'flicker files': flickerFiles,
};

/** It outlasts the retries, which takes minutes, so a long run has it once and the short run not at all. */
export const LONG_OUTAGE = { 'lose files until work is parked': loseFiles('parked') };

/** Lets the cases get a drawn way along before the fault strikes. */
export const drawnMoment = (run) => acknowledged(run, 1 + run.chance.below(4));
