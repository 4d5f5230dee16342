// The seeded rows that every program is given: ten years, 5 banks and 30 pots.

export const BANKS = 5;
export const POTS = 30;
export const RARE_TEXT = 'zeppelin';
export const RARE_COUNT = 5;

const DAYS = 3653;
const DAY_MS = 86_400_000;
/** @type {(moment: number) => string} */
const dateAt = (moment) => new Date(moment).toISOString().slice(0, 10);

// The books end yesterday, so that the overview has as much to draw as in a book that is in use.
export const LAST_DAY = dateAt(Date.now() - DAY_MS);
export const FIRST_DAY = dateAt(Date.parse(LAST_DAY) - (DAYS - 1) * DAY_MS);

const WORDS = 'market bakery station garden corner river north central green express family city'.split(' ');
const NOTES = [
  '',
  '',
  'Weekly shop',
  'Lunch #work',
  'Invoice',
  'Card payment',
  'Weekend #family',
  'Monthly fee',
];

/**
 * @typedef {object} Row
 * @property {string} date
 * @property {'expense' | 'income' | 'fund' | 'shift' | 'withdraw' | 'transfer'} kind cases F, E, B, A, C and D
 * @property {number} amount
 * @property {number} bank
 * @property {number} pot
 * @property {string} payee
 * @property {string} description
 */

/**
 * @param {number} seed
 * @returns {(count: number) => number} gives a whole number below `count`
 */
export function seeded(seed) {
  let state = seed;
  return (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * count);
  };
}

/**
 * @param {number} days
 * @returns {string}
 */
export const dayAfterFirst = (days) => dateAt(Date.parse(FIRST_DAY) + days * DAY_MS);

/**
 * @param {number} size
 * @param {number} [batchSize]
 * @returns {Generator<Row[]>} batches, oldest first
 */
export function* rowsOf(size, batchSize = 10_000) {
  const below = seeded(20_160_101);
  /** @type {Row['kind'][]} */
  const kinds = [
    ...Array(32).fill('expense'),
    'income',
    'fund',
    'fund',
    'fund',
    'fund',
    'shift',
    'withdraw',
    'transfer',
  ];
  for (let start = 0; start < size; start += batchSize) {
    yield Array.from({ length: Math.min(batchSize, size - start) }, (_, offset) => {
      const index = start + offset;
      const kind = kinds[below(kinds.length)] ?? 'expense';
      const isRare = index % Math.ceil(size / RARE_COUNT) === 7;
      return {
        date: dayAfterFirst(Math.floor((index * DAYS) / size)),
        kind,
        amount: (100 + below(9900)) * (kind === 'income' ? 34 : kind === 'fund' ? 8 : 1),
        bank: below(BANKS),
        pot: below(POTS),
        payee: `${WORDS[below(12)]} ${WORDS[below(12)]} ${below(4)}`,
        description: isRare ? `Ticket for the ${RARE_TEXT}` : `${NOTES[below(NOTES.length)]} ${index}`.trim(),
      };
    });
  }
}

/**
 * A statement of the first bank, of which up to half is in the book already.
 * @param {number} size of the book
 * @param {number} count
 * @param {number} skipped how many of the latest rows an earlier statement took
 * @returns {{ date: string, amount: number, payee: string }[]}
 */
export function statementOf(size, count, skipped = 0) {
  /** @type {Row[]} */
  const typed = [];
  for (const rows of rowsOf(size))
    typed.push(...rows.filter(({ kind, bank }) => kind === 'expense' && bank === 0));
  const known = typed.reverse().slice(skipped, skipped + count / 2);
  const fresh = Array.from({ length: count - known.length }, (_, index) => ({
    date: known[index % known.length]?.date ?? LAST_DAY,
    amount: 20_000 + skipped + index,
    payee: `new shop ${index % 50}`,
  }));
  return [...known, ...fresh]
    .map(({ date, amount, payee }) => ({ date, amount: -amount, payee }))
    .sort((a, b) => a.date.localeCompare(b.date));
}
