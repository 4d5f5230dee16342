/** @typedef {import('./timing.js').Figures} Figures */

const TARGET_SIZE = 100_000;

/** How many times better than its peer cash aims to be at that size. */
const TARGETS = {
  'Load them all, in batches': 20,
  'All balances': 10,
  'First 100 rows of the log': 1 / 3,
  'Search for a rare text': 10,
  'Record one, then read the balances': 4,
  'The same, dated ten years back': 10,
  'Import 1,000 rows, with matching': 10,
  'Peak memory so far, MB': 5,
  '`cash verify`': 1,
};

/**
 * @param {number} size
 * @param {Figures} cash
 * @param {Figures} actual
 * @returns {void}
 */
export function printComparison(size, cash, actual) {
  /** @type {Figures} */
  const peers = { ...actual, '`cash verify`': cash['`ledger balance`'] ?? NaN };
  const rows = Object.entries(TARGETS).map(([name, target]) => {
    const [own = NaN, peer = NaN] = [cash[name], peers[name]];
    const verdict = [format(target), peer / own >= target ? 'met' : 'missed'];
    return [
      name,
      format(own),
      format(peer),
      format(peer / own),
      ...(size === TARGET_SIZE ? verdict : ['', '']),
    ];
  });
  printTable([`At ${size.toLocaleString('en')}, in ms`, 'cash', 'Peer', 'Peer ÷ cash', 'Target', ''], rows);
}

/**
 * @param {string} database
 * @param {Map<number, Figures>} bySize
 * @returns {void}
 */
export function printFigures(database, bySize) {
  const columns = [...bySize.values()];
  const names = [...new Set(columns.flatMap(Object.keys))];
  printTable(
    [`${database}, in ms`, ...[...bySize.keys()].map((size) => size.toLocaleString('en'))],
    names.map((name) => [name, ...columns.map((figures) => format(figures[name] ?? NaN))]),
  );
}

/**
 * @param {number} figure
 * @returns {string}
 */
function format(figure) {
  return Number.isNaN(figure)
    ? ''
    : figure.toLocaleString('en', { maximumSignificantDigits: figure < 10 ? 2 : 3 });
}

/**
 * @param {string[]} headings
 * @param {string[][]} rows
 * @returns {void}
 */
function printTable(headings, rows) {
  const rule = headings.map((_, index) => (index === 0 ? '---' : '--:'));
  console.log(`\n${[headings, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}
