// Times whole processes that print JSON.
import { execFileSync } from 'node:child_process';

/** Runs a command, and adds a last line with its wall time, CPU time and peak memory, which Node cannot ask for. */
const METER = `
import json, resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:])
wall = time.perf_counter() - start
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss * (1 if sys.platform == 'darwin' else 1024) / 1e6
print('\\n' + json.dumps({'wall': wall, 'cpu': used.ru_utime + used.ru_stime, 'megabytes': megabytes}))`;

export function metered(command) {
  const output = execFileSync('python3', ['-c', METER, ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  }).trimEnd();
  const last = output.lastIndexOf('\n');
  return { answer: JSON.parse(output.slice(0, last)), ...JSON.parse(output.slice(last)) };
}

export function summary(name, runs) {
  const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  console.log(
    `${name}: ${median('wall').toFixed(2)} s, ${median('cpu').toFixed(2)} s of CPU, ${megabytes.toFixed(0)} MB`,
  );
  return { wall: median('wall'), megabytes };
}
