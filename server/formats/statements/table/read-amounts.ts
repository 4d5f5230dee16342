import { type Money, negate } from '../../../contract/money.js';
import type { ColumnRole, DecimalMark } from '../../../contract/statements.js';
import { sumOf } from '../../../contract/statistics.js';
import type { ReadingContext } from '../reading.js';
import { parseAmount, toMoney, type WrittenAmount } from '../values/amounts.js';
import { currencyOf } from '../values/currencies.js';
import { chooseDecimalMark } from '../values/decimal-mark.js';
import { type Direction, directionOf } from './cell-words.js';
import { checkDollarSign, currencyInHeading } from './columns/currency-column.js';
import { cellAt, type GridRow } from './grid.js';
import { type Layout, MONEY_ROLES } from './layout.js';
import { type AmountSurvey, markOf, surveyAmounts } from './survey-amounts.js';

const CURRENCY_SAMPLE_SIZE = 500;

export interface RowMoney {
  /** The amount without the fee. Null if it cannot be read. */
  readonly amount: Money | null;
  readonly fee: Money;
  readonly balance: Money | null;
  readonly currency: string | null;
  /** The text to quote in the error if there is no amount. */
  readonly text: string;
  /** A mark that says neither "in" nor "out". The amount then has no sign. */
  readonly unknownMark?: string;
}

/** Reads the money in a table's rows, in the way that the whole table writes it. */
export class AmountReader {
  readonly mark: DecimalMark;
  /** That of the rows which state none. */
  readonly currency: string | null;

  private readonly headedCurrencies: readonly (string | null)[];
  private readonly directions: ReadonlyMap<string, Direction | null> | null;
  private readonly usualSigns: Readonly<Record<'debit' | 'credit' | 'fee' | 'out', 1 | -1>>;

  constructor(
    entries: readonly { readonly row: GridRow }[],
    private readonly layout: Layout,
    stated: { balances: readonly (WrittenAmount | null)[]; currency: string | null },
    private readonly reading: ReadingContext,
  ) {
    this.headedCurrencies = layout.headings.map(currencyInHeading);
    // Beside "Dollars", a column of "Pesos" is in the account's own currency.
    const hasColumnForEach = MONEY_ROLES.some((role) => layout.columns(role).length > 1);
    const rows = hasColumnForEach ? [] : entries.slice(0, CURRENCY_SAMPLE_SIZE).map(({ row }) => row);
    this.currency = rows.map((row) => this.currencyIn(row)).find(Boolean) ?? stated.currency;
    if (this.currency === null && rows[0])
      checkDollarSign(layout.moneyText(rows[0]), reading.options.currency);

    const survey = surveyAmounts(entries, layout);
    this.mark = chooseDecimalMark([...survey.examples, ...stated.balances], this.currency, reading);
    this.directions = directionsOfMarks(survey, layout, reading);
    const { debit, credit, fee } = survey.lead;
    const out = sumOf(
      [...survey.leadByMark].map(([mark, lead]) => (this.directions?.get(mark) === 'out' ? lead : 0)),
    );
    // Some banks write debits with a minus, and some without. An amount with the unusual sign is a reversal.
    const usual = (lead: number): 1 | -1 => (lead < 0 ? -1 : 1);
    this.usualSigns = { debit: usual(debit), credit: usual(credit), fee: usual(fee), out: usual(out) };
  }

  /** Whether the file itself says which rows are money going out, beyond a bare minus. */
  get isDirected(): boolean {
    return this.directions !== null || !this.layout.has('amount');
  }

  /** One amount, or two for an exchange between the holder's own currencies. */
  read(row: GridRow): RowMoney[] {
    const written = parseAmount(this.layout.moneyText(row, ['amount']));
    const mark = markOf(row, written, this.layout);
    const direction = this.directions ? (this.directions.get(mark) ?? null) : undefined;
    if (!this.layout.has('targetAmount') || !direction || direction === 'out')
      return [this.readSource(row, direction, mark)];
    return [...(direction === 'neutral' ? [this.readSource(row, 'out', mark)] : []), this.readTarget(row)];
  }

  /** An amount in the table's usual currency. */
  toMoney(written: WrittenAmount | null): Money | null {
    return toMoney(written, this.mark, this.reading.digits(this.currency));
  }

  private readSource(row: GridRow, direction: Direction | null | undefined, mark: string): RowMoney {
    const { layout, usualSigns } = this;
    const currency = this.currencyIn(row) ?? this.currency;
    const valueOf = (role: ColumnRole): Money | null => {
      const text = layout.moneyText(row, [role]);
      return text === '' ? 0 : this.parse(text, currency);
    };
    const [single, debit, credit, fee] = [
      valueOf('amount'),
      valueOf('debit'),
      valueOf('credit'),
      valueOf('fee'),
    ];
    const balance = this.parse(this.balanceText(row, currency), currency);
    const text = layout.moneyText(row) || (fee ? '0' : '');
    if (single === null || debit === null || credit === null || fee === null || text === '') {
      const role = ([...MONEY_ROLES, 'fee'] as const).find((candidate) => valueOf(candidate) === null);
      return { amount: null, fee: 0, balance, currency, text: role ? layout.moneyText(row, [role]) : '' };
    }

    const directed =
      direction === 'out' ? negate(single * usualSigns.out) : direction === 'in' ? Math.abs(single) : single;
    const amount = single === 0 ? credit * usualSigns.credit - debit * usualSigns.debit : directed;
    const unknownMark = (direction === null || direction === 'neutral') && single !== 0 ? mark : undefined;
    // Adding zero turns the float -0 into 0.
    return { amount: amount + 0, fee: fee * usualSigns.fee + 0, balance, currency, text, unknownMark };
  }

  /** What arrives is the amount after all fees. */
  private readTarget(row: GridRow): RowMoney {
    const text = this.layout.text(row, 'targetAmount');
    const currency = currencyOf(this.layout.text(row, 'targetCurrency')) ?? this.currency;
    return { amount: this.parse(text, currency), fee: 0, balance: null, currency, text };
  }

  private parse(text: string, currency: string | null): Money | null {
    return text === '' ? null : toMoney(parseAmount(text), this.mark, this.reading.digits(currency));
  }

  private currencyIn(row: GridRow): string | null {
    const column = this.layout.moneyColumn(row);
    return (
      currencyOf(this.layout.text(row, 'currency')) ??
      parseAmount(cellAt(row, column))?.currency ??
      this.headedCurrencies[column ?? -1] ??
      null
    );
  }

  private balanceText(row: GridRow, currency: string | null): string {
    const columns = this.layout.columns('balance');
    return columns.length > 1
      ? cellAt(
          row,
          columns.find((column) => this.headedCurrencies[column] === currency),
        )
      : cellAt(row, columns[0]);
  }
}

/** What each mark means. Null for a table whose amounts carry their own signs. */
function directionsOfMarks(
  { signs, leadByMark }: AmountSurvey,
  layout: Layout,
  { mapping, options }: ReadingContext,
): Map<string, Direction | null> | null {
  // If every amount has a plus, the plus says nothing about direction.
  const hasMarks = signs.has('debit') || signs.has('credit') || (signs.has('plus') && signs.has('none'));
  if (!layout.has('direction') && (signs.has('minus') || !hasMarks)) return null;

  const marks = [...leadByMark.keys()];
  const { debitMark } = mapping;
  if (
    debitMark !== undefined &&
    layout.has('direction') &&
    marks.filter((mark) => mark !== debitMark).length <= 1
  )
    return new Map(marks.map((mark) => [mark, mark === debitMark ? 'out' : 'in']));

  const known = new Map(marks.map((mark) => [mark, directionOf(mark, options.card ?? false)]));
  const seen = new Set(known.values());
  // If only credits are marked, an unmarked row is a debit, and the other way round.
  if (seen.has('in') !== seen.has('out')) known.set('', seen.has('in') ? 'out' : 'in');
  return known;
}
