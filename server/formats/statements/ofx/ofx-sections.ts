import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import type { Fields } from '../fields.js';
import { type LeftOutKind, quote, type ReadingContext } from '../reading.js';
import { ofxElements } from './ofx-elements.js';

const STATEMENTS = new Set(['STMTRS', 'CCSTMTRS', 'INVSTMTRS', 'LOANSTMTRS', 'ACCTSTMT']);
const TRANSACTIONS = new Set(['STMTTRN', 'LOANSTMTTRN']);
/** Aggregates whose field names also occur elsewhere. Such a field is kept as `AGGREGATE.FIELD`. */
const SCOPES = new Set(['LEDGERBAL', 'AVAILBAL', 'ORIGCURRENCY', 'BANKACCTTO', 'CCACCTTO']);
const LEFT_OUT = new Map<string, LeftOutKind>([
  ['STMTTRNP', 'pending'],
  ['INVTRAN', 'securities'],
]);
/** Where a transaction ends at the latest, if its own end tag is missing. */
const TRANSACTION_END = /^(?:\/(?:LOAN)?STMTTRN|\/\w*TRANLIST|\/\w*STMTRS|LEDGERBAL|\/OF[XC])$/;

export interface OfxRecord {
  readonly line: number;
  readonly fields: Fields;
}

export interface OfxSection extends OfxRecord {
  readonly transactions: OfxRecord[];
}

/** The statements of an OFX file, with their fields still as text. */
export function readOfxSections(text: string, reading: ReadingContext): OfxSection[] {
  const sections: OfxSection[] = [];
  const startSection = (line: number): OfxSection => {
    const section = { line, fields: {}, transactions: [] };
    sections.push(section);
    return section;
  };
  let transaction: OfxRecord | undefined;
  let scope = '';
  let bankMessage: string | undefined;
  let hasError = false;
  let isComplete = false;

  for (const { tag, text: value, line } of ofxElements(text)) {
    const leftOut = LEFT_OUT.get(tag);
    if (leftOut) reading.leaveOut(line, leftOut);
    if (TRANSACTION_END.test(tag) || STATEMENTS.has(tag)) [transaction, scope] = [undefined, ''];
    if (tag === 'MESSAGE' && value) bankMessage = value;
    if (tag === 'SEVERITY') hasError ||= value.toUpperCase() === 'ERROR';
    if (tag === '/OFX' || tag === '/OFC') isComplete = true;

    if (STATEMENTS.has(tag)) {
      startSection(line);
    } else if (TRANSACTIONS.has(tag)) {
      [transaction, scope] = [{ line, fields: {} }, ''];
      (sections.at(-1) ?? startSection(line)).transactions.push(transaction);
    } else if (SCOPES.has(tag)) {
      scope = `${tag}.`;
    } else if (SCOPES.has(tag.slice(1))) {
      scope = '';
    } else if (value) {
      const fields = (transaction ?? sections.at(-1))?.fields;
      if (fields) fields[scope + tag] ??= value;
    }
  }

  if (sections.length === 0 && isComplete && !hasError) {
    reading.warn(msg('file.ofxEmpty'));
    startSection(1);
  }
  if (sections.length === 0) {
    const reason =
      bankMessage === undefined ? msg('file.ofxEmpty') : msg('file.ofxError', { text: quote(bankMessage) });
    throw new Refusal('unreadable_file', reason);
  }
  if (!isComplete) reading.warn(msg('file.endsEarly'));
  return sections;
}
