import type { ReadingContext } from '../reading.js';
import { isQifTransaction, qifItems, type QifRecord, type QifSection, qifSectionOf } from './qif-items.js';

export interface QifRegister {
  readonly account: QifRecord | undefined;
  readonly records: QifRecord[];
}

/** The rows of each account, with their fields still as text. */
export function readQifRegisters(text: string, reading: ReadingContext): QifRegister[] {
  const registers: QifRegister[] = [];
  let section: QifSection = 'register';
  let account: QifRecord | undefined;
  let register: QifRegister | undefined;

  for (const item of qifItems(text)) {
    if (typeof item === 'string') {
      section = qifSectionOf(item) ?? section;
      register = undefined;
    } else if (section === 'account' && !isQifTransaction(item)) {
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
