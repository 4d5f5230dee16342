import { type MessageValues, msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { StatementFormat } from '../../contract/statements.js';

const HEAD_LENGTH = 64 * 1024;

type OtherFormat = MessageValues<'file.otherFormat'>[0]['format'];

/** What people pick by mistake, by its first bytes. */
const OTHER_DOCUMENTS: readonly (readonly [start: string, format: OtherFormat])[] = [
  ['%PDF-', 'pdf'],
  ['\x89PNG', 'picture'],
  ['\xff\xd8\xff', 'picture'],
  ['GIF8', 'picture'],
  ['\x1f\x8b', 'archive'],
  ['SQLite format', 'database'],
  ['{\\rtf', 'document'],
];

export function refuseFormat(format: OtherFormat): Refusal {
  return new Refusal('unreadable_file', msg('file.otherFormat', { format }));
}

export function refuseOtherDocuments(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 32)).trimStart();
  const other = OTHER_DOCUMENTS.find(([signature]) => start.startsWith(signature));
  if (other) throw refuseFormat(other[1]);
}

/** The container of old Excel files, and of newer ones that have a password. */
export function isCompoundFile(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === '\xd0\xcf\x11\xe0';
}

export function detectTextFormat(text: string): Exclude<StatementFormat, 'xlsx' | 'ods'> {
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (head === '') throw new Refusal('unreadable_file', msg('file.empty'));
  const isMarkup = head.startsWith('<');

  if (isMarkup && /<(?:\w{1,30}:)?BkToCstmr/.test(head)) return 'camt';
  if (/^OFXHEADER/i.test(head) || (isMarkup ? /<OF[XC][\s>]/i : /^[ \t]{0,40}<OFX>/im).test(head))
    return 'ofx';
  if (/^[ \t]{0,40}!(?:type ?:|account[ \t]*$|option:)/im.test(head) || isBareQif(head)) return 'qif';
  if (/(?:^|@@|\{4:) {0,40}:(?:60[FM]:[CD] ?|61:)\d{6}/im.test(head)) return 'mt940';

  if (/^<(?:[?!]|[\w:]+[\s>])/.test(head)) {
    if (/<(?:\w{1,30}:)?Workbook[\s>]/.test(head)) return 'xls';
    if (/<(?:html|table)/i.test(head)) return 'html';
    throw refuseFormat('xml');
  }
  if (/^(?:\[\s*)?\{\s*"/.test(head)) throw refuseFormat('json');
  return 'csv';
}

function isBareQif(head: string): boolean {
  return /^\^[ \t]*$/m.test(head) && /^D ?\d/m.test(head) && /^[TU] *[-+\d]/m.test(head);
}
