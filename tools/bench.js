// Measures cash over HTTP, beside Actual Budget and Ledger, and prints the tables of docs/performance.md.
import './build.js';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureActual } from './bench/actual.js';
import { measureCash } from './bench/cash.js';
import { measureMovingIn } from './bench/moving-in.js';
import { printComparison, printFigures } from './bench/tables.js';
import { stop } from './lib/project.js';

const LARGEST_FOR_PEERS = 100_000;

const { values: options } = parseArgs({
  options: {
    sizes: { type: 'string', default: '10000,100000,1000000' },
    mysql: { type: 'string' },
    'skip-sqlite': { type: 'boolean', default: false },
    'skip-peers': { type: 'boolean', default: false },
    'load-seconds': { type: 'string', default: '60' },
  },
});
const sizes = options.sizes.split(',').map(Number);
if (!sizes.every((size) => Number.isInteger(size) && size >= 5000))
  stop('Give --sizes of 5000 or more, with commas between them.');

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`,
);
const databases = [...(options['skip-sqlite'] ? [] : [undefined]), ...(options.mysql ? [options.mysql] : [])];
for (const mysqlUrl of databases) {
  /** @type {Map<number, import('./bench/timing.js').Figures>} */
  const bySize = new Map();
  for (const size of sizes) {
    const folder = mkdtempSync(join(tmpdir(), 'cash-bench-'));
    const withPeers = !mysqlUrl && !options['skip-peers'] && size <= LARGEST_FOR_PEERS;
    try {
      console.error(`Measuring ${size} transactions on ${mysqlUrl ? 'MySQL' : 'SQLite'}…`);
      const figures = await measureCash({
        size,
        folder,
        mysqlUrl,
        withPeers,
        loadSeconds: Number(options['load-seconds']),
      });
      if (!mysqlUrl && size <= LARGEST_FOR_PEERS) Object.assign(figures, await measureMovingIn(size, folder));
      bySize.set(size, figures);
      if (withPeers) printComparison(size, figures, await measureActual(size, folder));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  printFigures(mysqlUrl ? 'MySQL' : 'SQLite', bySize);
}
