import type { IsoDate } from '../../contract/dates.js';
import { inEnglish, type MessageValues, msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { minorDigits, type Money } from '../../contract/money.js';
import type {
  ReadOptions,
  Statement,
  StatementFormat,
  StatementMapping,
  StatementQuestion,
  StatementTable,
  UnreadableRow,
} from '../../contract/statements.js';
import { truncate } from '../../contract/text.js';

const MAX_QUOTED_LENGTH = 40;
const MAX_LISTED_LINES = 5;
const DEFAULT_DIGITS = 2;

export type LeftOutKind = MessageValues<'file.leftOut'>[0]['kind'];

/** An ambiguity in a file. Until the user answers, the rows are read with the first choice. */
export interface Question {
  readonly topic: StatementQuestion['topic'];
  readonly why: Message;
  readonly choices: readonly { readonly label: Message; readonly mapping: StatementMapping }[];
}

export function presentQuestion({ topic, why, choices }: Question): StatementQuestion {
  return {
    topic,
    why: inEnglish(why),
    message: why,
    choices: choices.map(({ label, mapping }) => ({ label: inEnglish(label), message: label, mapping })),
  };
}

/** The state of reading one file: the caller's options, and the warnings and questions for the user. */
export class ReadingContext {
  mapping: StatementMapping;
  readonly questions: StatementQuestion[] = [];
  readonly unreadable: UnreadableRow[] = [];
  /** Whether the rows contradict a balance or a total in the file. */
  hasMismatch = false;
  private readonly notes = new Map<string, Message>();
  private readonly linesLeftOut = new Map<LeftOutKind, number[]>();
  private readonly digitsByCurrency = new Map<string, number>();

  constructor(readonly options: ReadOptions) {
    this.mapping = options.mapping ?? {};
  }

  get warnings(): Message[] {
    const omissions = [...this.linesLeftOut].map(([kind, lines]) =>
      msg('file.leftOut', { kind, ...listLines(lines.toSorted((a, b) => a - b)) }),
    );
    return [...omissions, ...this.notes.values()];
  }

  /** A context for a trial, or for one part of the file. What it finds counts only once it is adopted. */
  fork(mapping: StatementMapping = {}): ReadingContext {
    return new ReadingContext({ ...this.options, mapping: { ...this.mapping, ...mapping } });
  }

  adopt(fork: ReadingContext, reword = (message: Message): Message => message): void {
    for (const note of fork.notes.values()) this.warn(note);
    for (const [kind, lines] of fork.linesLeftOut) for (const line of lines) this.leaveOut(line, kind);
    for (const { line, message } of fork.unreadable) this.reject(line, reword(message));
    for (const question of fork.questions) this.addQuestion(question);
    this.hasMismatch ||= fork.hasMismatch;
  }

  /** Reads on as if the user had chosen this. */
  assume(mapping: StatementMapping): void {
    this.mapping = { ...this.mapping, ...mapping };
  }

  reportMismatch(message: Message): void {
    this.warn(message);
    this.hasMismatch = true;
  }

  warn(message: Message): void {
    this.notes.set(inEnglish(message), message);
  }

  ask(question: Question): void {
    this.addQuestion(presentQuestion(question));
  }

  /** For a row that is understood, but is no booked movement. */
  leaveOut(line: number, kind: LeftOutKind): void {
    const lines = this.linesLeftOut.get(kind) ?? [];
    this.linesLeftOut.set(kind, lines);
    lines.push(line);
  }

  reject(line: number, message: Message): void {
    this.unreadable.push({ line, reason: inEnglish(message), message });
  }

  /** Returns the date and the amount if both were read. Otherwise it reports the row. */
  accept(line: number, date: Field<IsoDate>, amount: Field<Money>): { date: IsoDate; amount: Money } | null {
    if (date.value !== null && amount.value !== null) return { date: date.value, amount: amount.value };
    const [name, text] =
      date.value === null ? (['Date', date.text] as const) : (['Amount', amount.text] as const);
    this.reject(line, text ? msg(`file.invalid${name}`, { text: quote(text) }) : msg(`file.no${name}`));
    return null;
  }

  /** The minor digits of the currency that the file states, or else of the caller's currency. */
  digits(stated: string | null): number {
    const currency = stated ?? this.options.currency;
    if (currency === undefined) return DEFAULT_DIGITS;
    const digits = this.digitsByCurrency.get(currency) ?? minorDigits(currency);
    this.digitsByCurrency.set(currency, digits);
    return digits;
  }

  private addQuestion(question: StatementQuestion): void {
    if (!this.questions.some(({ why }) => why === question.why)) this.questions.push(question);
  }
}

/** What a reader makes of a file. */
export interface Content {
  readonly format: StatementFormat;
  /** The statements as the file has them, perhaps several for one account. */
  readonly parts: Statement[];
  readonly table?: StatementTable;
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

/** The first few lines, and how many there are in all. */
export function listLines(lines: readonly number[]): { lines: number[]; count: number } {
  return { lines: lines.slice(0, MAX_LISTED_LINES), count: lines.length };
}
