import type { Fields } from '../fields.js';
import type { ReadingContext } from '../reading.js';
import { linesOf } from '../text/lines.js';

/** Lists that Quicken exports beside the accounts' rows. */
const LIST_TYPE = /^(?:cat|class|memorized|security|prices|payee|tag|budget|invitem|template|checkpayee)/;
const INVESTMENT_TYPE = /^(?:invst|port|mutual|401)/;

export interface QifRecord {
  readonly line: number;
  /** The first value of each field, by its letter. */
  readonly fields: Fields;
}

export interface QifRegister {
  readonly account: QifRecord | undefined;
  readonly records: QifRecord[];
}

type Section = 'account' | 'register' | 'investments' | 'list';

/** The rows of each account, with their fields still as text. */
export function readQifRegisters(text: string, reading: ReadingContext): QifRegister[] {
  const registers: QifRegister[] = [];
  let section: Section = 'register';
  let account: QifRecord | undefined;
  let register: QifRegister | undefined;

  for (const item of qifItems(text)) {
    if (typeof item === 'string') {
      section = sectionOf(item) ?? section;
      register = undefined;
    } else if (section === 'account' && !isTransaction(item)) {
      [account, register] = [item, undefined];
    } else if (section === 'investments') {
      reading.leaveOut(item.line, 'securities');
    } else if (section !== 'list') {
      if (!register) registers.push((register = { account, records: [] }));
      register.records.push(item);
    }
  }
  return registers;
}

/** Some programs go from an account straight to its rows, with no `!Type` between. */
function isTransaction({ fields }: QifRecord): boolean {
  return /^[-+]?[\d.,]+$/.test(fields['T'] ?? '') && fields['D'] !== undefined;
}

function sectionOf(header: string): Section | undefined {
  if (header.startsWith('account')) return 'account';
  if (!header.startsWith('type')) return undefined;
  const type = header.slice(header.indexOf(':') + 1).trim();
  if (INVESTMENT_TYPE.test(type)) return 'investments';
  return LIST_TYPE.test(type) ? 'list' : 'register';
}

/** Headers, in lower case and without the `!`, and the records between them. */
function* qifItems(text: string): Generator<string | QifRecord> {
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
    } else if (letter !== '^' && value !== '') {
      record ??= { line: number, fields: {} };
      record.fields[letter] ??= value;
    }
  }
  if (record) yield record;
}
