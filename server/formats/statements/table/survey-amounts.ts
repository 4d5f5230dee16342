import {
  isDoubtful,
  isNegative,
  isZero,
  parseAmount,
  type WrittenAmount,
  type WrittenSign,
} from '../values/amounts.js';
import type { GridRow } from './grid.js';
import { type Layout, MONEY_ROLES } from './layout.js';

const MAX_EXAMPLES = 2000;
const SIGN_MARKS: Readonly<Record<WrittenSign, string>> = {
  debit: '-',
  credit: '+',
  plus: '+',
  minus: '-',
  none: '',
};

/** How a table writes its amounts, from one look at every row. */
export interface AmountSurvey {
  /** The first amounts, and one of every later way of writing. */
  readonly examples: WrittenAmount[];
  /** The signs in the amount column. */
  readonly signs: Set<WrittenSign>;
  /** For each mark of direction, how many more of its amounts are positive than negative. */
  readonly leadByMark: Map<string, number>;
  /** The same for three other columns. */
  readonly lead: Record<'debit' | 'credit' | 'fee', number>;
}

export function surveyAmounts(entries: readonly { readonly row: GridRow }[], layout: Layout): AmountSurvey {
  const survey: AmountSurvey = {
    examples: [],
    signs: new Set(),
    leadByMark: new Map(),
    lead: { debit: 0, credit: 0, fee: 0 },
  };
  const roles = ([...MONEY_ROLES, 'fee', 'balance'] as const).filter((role) => layout.has(role));
  const ways = new Set<string>();
  for (const { row } of entries) {
    for (const role of roles) {
      const written = parseAmount(layout.moneyText(row, [role]));
      if (!written) continue;
      const way = written.mark ?? (isDoubtful(written) ? written.figures.slice(-1) : '');
      if (survey.examples.length < MAX_EXAMPLES || !ways.has(way)) survey.examples.push(written);
      ways.add(way);

      const vote = isZero(written) ? 0 : isNegative(written) ? -1 : 1;
      if (role === 'amount') {
        const mark = markOf(row, written, layout);
        survey.signs.add(written.sign);
        survey.leadByMark.set(mark, (survey.leadByMark.get(mark) ?? 0) + vote);
      } else if (role !== 'balance') {
        survey.lead[role] += vote;
      }
    }
  }
  return survey;
}

/** A row's mark of direction, from a column of marks or from a CR, DR or + on its amount. */
export function markOf(row: GridRow, amount: WrittenAmount | null, layout: Layout): string {
  return layout.has('direction') ? layout.text(row, 'direction') : SIGN_MARKS[amount?.sign ?? 'none'];
}
