// Meters for the process that loads this file: how long it is blocked, and what its memory is made of.
const fs = require('node:fs');
const { Session } = require('node:inspector/promises');
const { json } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');
const v8 = require('node:v8');
const vm = require('node:vm');

v8.setFlagsFromString('--expose-gc');
const collect = vm.runInNewContext('gc');
const SCHEDULER_FILE = '/proc/thread-self/schedstat';
const NOTABLE_MILLISECONDS = 30;

/** In megabytes. `native` is the rest of `resident`: malloc's arenas, compiled WASM and Node itself. */
function memoryInUse() {
  collect();
  collect();
  const { rss, heapUsed, external } = process.memoryUsage();
  const committed = v8.getHeapSpaceStatistics().reduce((sum, space) => sum + space.physical_space_size, 0);
  const bytes = {
    resident: rss,
    live: heapUsed + external,
    heap: heapUsed,
    spare: committed - heapUsed,
    buffers: external,
    native: rss - committed - external,
  };
  return Object.fromEntries(Object.entries(bytes).map(([part, size]) => [part, size / 1e6]));
}

/** The size of the live strings that have `marker` near their start, which is all that a heap snapshot shows of them. */
async function megabytesOfTextWith(marker) {
  const { snapshot, nodes, strings } = await json(v8.getHeapSnapshot());
  const fields = snapshot.meta.node_fields;
  const [name, size] = ['name', 'self_size'].map((field) => fields.indexOf(field));
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (strings[nodes[at + name]].includes(marker)) bytes += nodes[at + size];
  return bytes / 1e6;
}

const clockTime = () => Number(process.hrtime.bigint()) / 1e6;
/** Of this thread, in milliseconds. Only Linux tells, and elsewhere the clock stands in. */
const cpuTime = fs.existsSync(SCHEDULER_FILE)
  ? () => parseInt(fs.readFileSync(SCHEDULER_FILE, 'latin1'), 10) / 1e6
  : clockTime;

/** The longest that `work` kept a timer waiting: by the clock, and in CPU time, which a busy machine moves less. */
async function blocksDuring(work) {
  const blocks = { clock: 0, cpu: 0, notable: [] };
  const read = () => ({ clock: clockTime(), cpu: cpuTime() });
  let last = read();
  const heartbeat = setInterval(() => {
    const now = read();
    const [clock, cpu] = [now.clock - last.clock, now.cpu - last.cpu];
    blocks.clock = Math.max(blocks.clock, clock);
    blocks.cpu = Math.max(blocks.cpu, cpu);
    if (cpu > NOTABLE_MILLISECONDS) blocks.notable.push({ start: last.clock, clock, cpu });
    last = now;
  }, 1);
  await work().finally(() => clearInterval(heartbeat));
  return blocks;
}

/** Resolves after a second in which the event loop had next to nothing to do. */
async function quiet() {
  for (let round = 0; round < 180; round++) {
    const before = performance.eventLoopUtilization();
    await sleep(1_000);
    if (performance.eventLoopUtilization(before).utilization < 0.15) return;
  }
  throw new Error('The extension host never came to rest.');
}

/** Writes a CPU profile of `work` to `file`, if there is one. Its clock is that of the blocks' `start`. */
async function profiled(file, work) {
  if (!file) return work();
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  const result = await work();
  fs.writeFileSync(file, JSON.stringify((await session.post('Profiler.stop')).profile));
  session.disconnect();
  return result;
}

module.exports = { blocksDuring, megabytesOfTextWith, memoryInUse, profiled, quiet };
