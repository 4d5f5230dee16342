import { cleanPayee, labelledName } from '../payees/clean-payee.js';
import { FROM, PAYER, RECIPIENT, TO, TYPE } from './columns/heading-words.js';
import { cellAt, commonest, type GridRow } from './grid.js';
import type { Layout } from './layout.js';

const MIN_ROWS_FOR_HOLDER = 3;
const MAX_CODE_LENGTH = 5;
const ACCOUNT_NUMBER = /^[A-Z]{2}\d\d[A-Z\d ]{10,40}$/;
const HOLDER_SHARE = 0.8;

/** Reads a row's description, and finds the other party among its cells. */
export class RowTexts {
  private readonly forDebits: readonly number[];
  private readonly forCredits: readonly number[];
  private readonly holder: string | undefined;
  /** The description columns, with the likeliest to name the other party first. */
  private readonly naming: readonly number[];
  private readonly typeColumn: number;

  constructor(
    private readonly layout: Layout,
    sample: readonly GridRow[],
  ) {
    const parties = layout.columns('payee');
    const sideOf = (column: number): number => {
      const heading = layout.headings[column] ?? '';
      return (
        Number(PAYER.occursIn(heading) || FROM.has(heading)) -
        Number(RECIPIENT.occursIn(heading) || TO.has(heading))
      );
    };
    const hasBothSides =
      parties.some((column) => sideOf(column) > 0) && parties.some((column) => sideOf(column) < 0);
    const variety = (column: number): number =>
      new Set(sample.map((row) => cleanPayee(cellAt(row, column))).filter(Boolean)).size;

    // In a short file, a column of kinds or codes varies as much as the names do, but says less.
    const isTerse = (column: number): number =>
      Number(sample.every((row) => cellAt(row, column).length <= MAX_CODE_LENGTH));

    this.naming = layout
      .columns('description')
      .toSorted((a, b) => variety(b) - variety(a) || isTerse(a) - isTerse(b));
    const isConstant =
      parties.every((column) => variety(column) <= 1) &&
      this.naming.some((column) => variety(column) >= MIN_ROWS_FOR_HOLDER);
    this.holder = parties.length > 1 || isConstant ? findHolder(parties, sample) : undefined;
    // The payer of a debit is the holder, and so is the recipient of a credit. Only a request for money is
    // the other way round, which shows once the holder is known.
    const canSwap = hasBothSides && this.holder !== undefined;
    this.forDebits = parties
      .filter((column) => canSwap || sideOf(column) <= 0)
      .sort((a, b) => sideOf(a) - sideOf(b));
    this.forCredits = parties
      .filter((column) => canSwap || !hasBothSides || sideOf(column) >= 0)
      .sort((a, b) => sideOf(b) - sideOf(a));
    this.typeColumn = layout.headings.findIndex(
      (heading, at) => layout.roles[at] === 'ignore' && TYPE.occursIn(heading),
    );
  }

  /** The kind of payment stands in for a row that has no other text. */
  description(row: GridRow): string {
    const texts = this.layout.texts(row, 'description');
    if (texts.length > 1) return [...new Set(texts)].join(' ');
    return texts[0] ?? (this.layout.text(row, 'payee') === '' ? cellAt(row, this.typeColumn) : '');
  }

  /** Empty where the description as a whole is the best guide. */
  party(row: GridRow, isDebit: boolean): string {
    const names = (isDebit ? this.forDebits : this.forCredits)
      .map((column) => cellAt(row, column))
      .filter((name) => name !== this.holder && /\p{L}/u.test(name));
    const name = names.find((own) => !ACCOUNT_NUMBER.test(own)) ?? names[0];
    if (name !== undefined || this.naming.length < 2) return name ?? '';
    const texts = this.naming.map((column) => cellAt(row, column));
    return [...texts.filter(labelledName), ...texts].map(cleanPayee).find(Boolean) ?? '';
  }
}

/** The name that nearly every row has. */
function findHolder(columns: readonly number[], sample: readonly GridRow[]): string | undefined {
  const names = sample
    .map((row) => columns.map((column) => cellAt(row, column)).filter(Boolean))
    .filter(({ length }) => length > 0);
  const name = commonest(names.flat());
  const isInMost = (candidate: string): boolean =>
    names.filter((own) => own.includes(candidate)).length >= HOLDER_SHARE * names.length;
  // Two names in every row, as with a rent account, do not show which is the holder's.
  const all = [...new Set(names[0]), ...(name ? [name] : [])].filter(isInMost);
  return new Set(all).size === 1 && names.length > 1 ? all[0] : undefined;
}
