import { msg } from '../../../../contract/message.js';
import type { ColumnRole } from '../../../../contract/statements.js';
import { quote, type ReadingContext } from '../../reading.js';
import { isNegative, parseAmount } from '../../values/amounts.js';
import { directionOf } from '../cell-words.js';
import { commonest, highest } from '../grid.js';
import type { FileTable } from '../locate-table.js';
import { type FileColumn, nameOf } from './columns.js';
import * as words from './heading-words.js';

const MAX_MARK_LENGTH = 16;
const MAX_DISTANCE = 2;

/** A column of debit and credit marks, where the amounts do not carry their own signs. */
export function findDirection(
  columns: readonly FileColumn[],
  amount: FileColumn,
  { sample }: FileTable,
  isCard: boolean,
): FileColumn | undefined {
  const isMinus = amount.cells.map(parseAmount).map((written) => written !== null && isNegative(written));
  const coverageOf = ({ index, heading }: FileColumn): number => {
    if (words.CLEARED.has(heading) || words.DESCRIPTION.has(heading)) return 0;
    const marks = sample.map(({ cells }) => cells[index] ?? '');
    const known = new Map([...new Set(marks)].map((mark) => [mark, directionOf(mark, isCard)]));
    const directions = marks.map((mark) => known.get(mark));
    const debits = isMinus.filter((_, at) => directions[at] === 'out');
    const isSigned =
      debits.length === 0 ? isMinus.includes(true) : debits.filter(Boolean).length >= debits.length / 2;
    // A dash on its own is more often a placeholder than a minus.
    if (isSigned || marks.every((mark) => mark === '-' || mark === '' || known.get(mark) === 'neutral'))
      return 0;
    const coverage = directions.filter(Boolean).length / marks.filter(Boolean).length;
    // Signs on the amounts are a better guide than marks that are only partly known.
    return coverage < 1 && isMinus.includes(true) ? 0 : coverage;
  };
  const best = highest(
    columns,
    (column) => coverageOf(column) - Math.abs(column.index - amount.index) / 1000,
  );
  return best && coverageOf(best) >= 0.75 ? best : undefined;
}

/**
 * Amounts without signs, and near them a column of just two words that cash does not know: those are likely to
 * mean "in" and "out". Gives the column its role, and asks which word is which.
 */
export function askAboutMarks(
  columns: readonly FileColumn[],
  roles: ColumnRole[],
  { headings }: FileTable,
  reading: ReadingContext,
): void {
  const amount = columns[roles.indexOf('amount')];
  const isUnsigned = amount?.filled.every((cell) => parseAmount(cell)?.sign === 'none');
  if (
    !amount ||
    !isUnsigned ||
    roles.includes('direction') ||
    reading.options.card ||
    reading.mapping.charges
  )
    return;
  const distanceOf = ({ index }: FileColumn): number => Math.abs(index - amount.index);
  const holdsMarks = (column: FileColumn): boolean => {
    const isSpare =
      roles[column.index] === 'ignore' ||
      (roles[column.index] === 'description' && !words.DESCRIPTION.occursIn(column.heading));
    const marks = [...new Set(column.cells)];
    return (
      isSpare &&
      distanceOf(column) <= MAX_DISTANCE &&
      column.cells.length > 2 &&
      marks.length === 2 &&
      marks.every((mark) => /\p{L}/u.test(mark) && mark.length <= MAX_MARK_LENGTH)
    );
  };
  const column = highest(columns.filter(holdsMarks), (candidate) => -distanceOf(candidate));
  if (!column) return;

  const unmarked = [...roles];
  roles[column.index] = 'direction';
  if (reading.mapping.debitMark !== undefined) return;
  // Most rows of a household's account are payments.
  const likelihoodOf = (mark: string): number =>
    ({ out: 2, in: -2, neutral: 0 })[directionOf(mark, false) ?? 'neutral'] +
    Number(mark === commonest(column.cells));
  const marks = [...new Set(column.cells)].sort((a, b) => likelihoodOf(b) - likelihoodOf(a));
  reading.assume({ debitMark: marks[0] });
  reading.ask({
    topic: 'columns',
    why: msg('file.whichMark', { column: nameOf(column) }),
    choices: [
      ...marks.map((debitMark) => ({
        label: msg('file.markGoesOut', { mark: quote(debitMark) }),
        mapping: { debitMark },
      })),
      { label: msg('file.noMarks'), mapping: { columns: unmarked, headings: [...headings] } },
    ],
  });
}
