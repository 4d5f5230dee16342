import type { Fields } from '../fields.js';
import { linesOf } from '../text/lines.js';

/** Lists that Quicken exports beside the accounts' rows. */
const LIST_TYPE = /^(?:cat|class|memorized|security|prices|payee|tag|budget|invitem|template|checkpayee)/;
const INVESTMENT_TYPE = /^(?:invst|port|mutual|401)/;

export interface QifRecord {
  readonly line: number;
  /** The first value of each field, by its letter. */
  readonly fields: Fields;
  /** If asked for: every line in order, since a split repeats its fields. */
  readonly lines?: string[];
}

export type QifSection = 'account' | 'register' | 'investments' | 'list';

/** Some programs go from an account straight to its rows, with no `!Type` between. */
export function isQifTransaction({ fields }: QifRecord): boolean {
  return /^[-+]?[\d.,]+$/.test(fields['T'] ?? '') && fields['D'] !== undefined;
}

export function qifSectionOf(header: string): QifSection | undefined {
  if (header.startsWith('account')) return 'account';
  if (!header.startsWith('type')) return undefined;
  const type = header.slice(header.indexOf(':') + 1).trim();
  if (INVESTMENT_TYPE.test(type)) return 'investments';
  return LIST_TYPE.test(type) ? 'list' : 'register';
}

/** Headers, in lower case and without the `!`, and the records between them. */
export function* qifItems(text: string, { keepLines = false } = {}): Generator<string | QifRecord> {
  let record: QifRecord | undefined;
  for (const [written, number] of linesOf(text)) {
    const line = written.trim();
    const [letter, value] = [line.charAt(0).toUpperCase(), line.slice(1).trim()];
    const lacksEndMark = letter === 'D' && /^\d/.test(value) && record?.fields['D'] !== undefined;
    if (record && (letter === '^' || letter === '!' || lacksEndMark)) {
      yield record;
      record = undefined;
    }
    if (letter === '!') {
      yield value.toLowerCase();
    } else if (keepLines && value === '' && /[IS]/.test(letter)) {
      // An income category's mark has no value, and a part of a split may have no category.
      record?.lines?.push(letter);
    } else if (letter !== '^' && value !== '') {
      record ??= keepLines ? { line: number, fields: {}, lines: [] } : { line: number, fields: {} };
      record.lines?.push(letter + value);
      record.fields[letter] ??= value;
    }
  }
  if (record) yield record;
}
