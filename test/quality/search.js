// Measures search on the built-in tips and a folder of notes. The queries are for a clone of jbranchaud/til.
//   node --expose-gc test/quality/search.js FOLDER [QUERIES.json]
require('tsx/cjs');
const path = require('node:path');
const { setImmediate: nextTurn } = require('node:timers/promises');
const { nodeFiles, toCorePath } = require('../../src/cli/node-files.ts');
const { TipSearch } = require('../../src/search/search.ts');
const { Library } = require('../../src/tips/library.ts');
const { readFolder } = require('../../src/tips/read-folder.ts');

const [folder, queryFile = path.join(__dirname, 'search-queries.json')] = process.argv.slice(2);
const shown = (amount) => amount.toFixed(1);

function heapMegabytes() {
  global.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

/** Times `work`, and the longest that it kept other callbacks waiting. */
async function watch(work) {
  const start = performance.now();
  let isDone = false;
  let longest = 0;
  const done = work().finally(() => (isDone = true));
  for (let last = start; !isDone; last = performance.now()) {
    await nextTurn();
    longest = Math.max(longest, performance.now() - last);
  }
  await done;
  return `${shown(performance.now() - start)} ms, longest block ${shown(longest)} ms`;
}

function reportRanks(search, queries) {
  const ranks = queries.map(({ query, wanted }) => {
    const rank = search.find(query).findIndex(({ tip }) => tip.id === wanted) + 1 || Infinity;
    if (rank > 3) console.log(`  rank ${rank}: ${query} (${wanted})`);
    return rank;
  });
  const within = (worst) => ranks.filter((rank) => rank <= worst).length;
  console.log(`Of ${ranks.length} queries: ${within(1)} first, ${within(3)} among the first three`);
  if (within(3) < 0.9 * ranks.length) process.exitCode = 1;
}

function reportTimes(search, queries) {
  const prefixes = queries.flatMap(({ query }) => Array.from(query, (_, index) => query.slice(0, index + 1)));
  const times = prefixes.map((prefix) => {
    const start = performance.now();
    search.find(prefix, 'ruby');
    return performance.now() - start;
  }).sort((a, b) => a - b);
  const at = (share) => shown(times[Math.ceil(share * times.length) - 1]);
  console.log(`${times.length} prefixes: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, slowest ${at(1)} ms`);
}

async function main() {
  if (!folder || !global.gc) throw new Error('Usage: node --expose-gc test/quality/search.js FOLDER [QUERIES.json]');
  const queries = require(path.resolve(queryFile));
  const read = (root, origin) => readFolder(nodeFiles, toCorePath(path.resolve(root)), origin);
  const { tips } = new Library([await read(path.join(__dirname, '../../tips'), 'builtin'), await read(folder, 'personal')]);
  const absent = queries.find(({ wanted }) => !tips.some(({ id }) => id === wanted));
  if (absent) throw new Error(`${folder} has no note ${absent.wanted}`);

  const before = heapMegabytes();
  const search = new TipSearch();
  console.log(`Indexing ${tips.length} tips: ${await watch(() => search.update(tips))}`);
  console.log(`Index: ${shown(heapMegabytes() - before)} MB`);
  reportTimes(search, queries);
  reportRanks(search, queries);
  console.log(`One edit: ${await watch(() => search.update(tips.with(0, { ...tips[0], body: `${tips[0].body} edited` })))}`);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
