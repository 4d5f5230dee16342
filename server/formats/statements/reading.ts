import type { IsoDate } from '../../contract/dates.js';
import { minorDigits, type Money } from '../../contract/money.js';
import type {
  ReadOptions,
  Statement,
  StatementMapping,
  StatementQuestion,
  UnreadableRow,
} from '../../contract/statements.js';
import { plural, truncate } from '../../contract/text.js';

const MAX_QUOTED_LENGTH = 40;
const MAX_LISTED_LINES = 5;
const DEFAULT_DIGITS = 2;

/** One reading of one file: what the caller knows, and all that the user must be told. */
export class ReadingContext {
  readonly mapping: StatementMapping;
  readonly questions: StatementQuestion[] = [];
  readonly unreadable: UnreadableRow[] = [];
  private readonly notes = new Set<string>();
  private readonly linesLeftOut = new Map<string, number[]>();
  private readonly digitsByCurrency = new Map<string, number>();

  constructor(readonly options: ReadOptions) {
    this.mapping = options.mapping ?? {};
  }

  get warnings(): string[] {
    const omissions = [...this.linesLeftOut].map(
      ([kind, lines]) => `Left out ${plural(lines.length, kind)} (${listLines(lines)}).`,
    );
    return [...omissions, ...this.notes];
  }

  warn(sentence: string): void {
    this.notes.add(sentence);
  }

  ask(question: StatementQuestion): void {
    if (!this.questions.some(({ why }) => why === question.why)) this.questions.push(question);
  }

  /** For a row that is understood, but is no booked movement. `kind` is a noun such as "pending row". */
  leaveOut(line: number, kind: string): void {
    const lines = this.linesLeftOut.get(kind) ?? [];
    this.linesLeftOut.set(kind, lines);
    lines.push(line);
  }

  reject(line: number, reason: string): void {
    this.unreadable.push({ line, reason });
  }

  /** Returns the date and the amount if both were read. Otherwise it reports the row. */
  accept(line: number, date: Field<IsoDate>, amount: Field<Money>): { date: IsoDate; amount: Money } | null {
    if (date.value !== null && amount.value !== null) return { date: date.value, amount: amount.value };
    const [name, text] = date.value === null ? ['date', date.text] : ['amount', amount.text];
    const expected = name === 'date' ? 'a valid date' : 'a valid amount in this currency';
    this.reject(line, text ? `${quote(text)} is not ${expected}.` : `It has no ${name}.`);
    return null;
  }

  /** The minor digits of a stated currency, or else of the caller's. */
  digits(stated: string | null): number {
    const currency = stated ?? this.options.currency;
    if (currency === undefined) return DEFAULT_DIGITS;
    const digits = this.digitsByCurrency.get(currency) ?? minorDigits(currency);
    this.digitsByCurrency.set(currency, digits);
    return digits;
  }
}

/** A value beside the text it was read from. */
export interface Field<Value> {
  readonly text: string | undefined;
  readonly value: Value | null;
}

export function emptyStatement(account: string | null = null, currency: string | null = null): Statement {
  return { account, currency, opening: null, closing: null, closingDate: null, rows: [] };
}

/** Text from the file, made fit to stand in a message. */
export function quote(text: string): string {
  const shown = truncate(text, MAX_QUOTED_LENGTH).replace(/[\p{Cc}\s]+/gu, ' ');
  return `"${shown}${text.length > MAX_QUOTED_LENGTH ? '…' : ''}"`;
}

export function listLines(lines: readonly number[]): string {
  const more = lines.length > MAX_LISTED_LINES ? ', …' : '';
  return `${lines.length === 1 ? 'line' : 'lines'} ${lines.slice(0, MAX_LISTED_LINES).join(', ')}${more}`;
}
