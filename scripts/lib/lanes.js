/**
 * Runs `jobs`, `count` at a time, and gives their results. Each job gets a function to print with, and the output reads
 * as if they had run in turn: the first unfinished job prints at once, and the others when their turn comes.
 */
async function runInLanes(jobs, count, print = (text) => process.stdout.write(text)) {
  const held = jobs.map(() => []);
  const results = new Map();
  let next = 0;
  let printing = 0;

  async function lane() {
    while (next < jobs.length) {
      const index = next++;
      results.set(index, await jobs[index]((text) => (index === printing ? print(text) : held[index].push(text))));
      while (results.has(printing)) held[++printing]?.splice(0).forEach((text) => print(text));
    }
  }

  await Promise.all(Array.from({ length: count }, lane));
  return jobs.map((_, index) => results.get(index));
}

module.exports = { runInLanes };
