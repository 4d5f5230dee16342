/** @typedef {Record<string, number>} Figures Milliseconds, unless the name gives another unit. */

/**
 * @param {() => unknown} work
 * @returns {Promise<number>} milliseconds
 */
export async function timeOnce(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * The median of some runs, after a few that warm up and do not count.
 * @param {(run: number) => unknown} work
 * @param {number} [runs]
 * @returns {Promise<number>} milliseconds
 */
export async function timeTypical(work, runs = 301) {
  const warmUps = Math.ceil(runs / 3);
  const times = [];
  for (let run = 0; run < warmUps + runs; run += 1) times.push(await timeOnce(() => work(run)));
  return percentile(times.slice(warmUps), 50);
}

/**
 * The median of each kind of work. They take turns, so that a slow minute of the machine hits them all.
 * @param {Record<string, () => unknown>} works
 * @returns {Promise<Figures>}
 */
export async function timeInTurns(works) {
  const series = Object.entries(works).map(([name, work]) => ({
    name,
    work,
    times: /** @type {number[]} */ ([]),
  }));
  for (let round = 0; round < 21; round += 1)
    for (const { work, times } of series) times.push(await timeTypical(work, 15));
  return Object.fromEntries(series.map(({ name, times }) => [name, percentile(times, 50)]));
}

/**
 * @param {number[]} values
 * @param {number} percent
 * @returns {number}
 */
export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.floor(((values.length - 1) * percent) / 100)] ?? NaN;
}
