import { msg } from '../../../contract/message.js';
import { type Money, negate } from '../../../contract/money.js';
import type { ReadingContext } from '../reading.js';
import { isNegative, isZero, parseAmount } from '../values/amounts.js';
import type { OfxRecord } from './ofx-sections.js';

const OUTGOING = /^(?:debit|check|fee|srvchg|atm|pos|cash|directdebit|repeatpmt)$/i;
const INCOMING = /^(?:credit|dep|directdep|div)$/i;

/**
 * OFX gives the direction by the sign alone, but a few banks give it only by the type. Returns a function that
 * signs an amount, or gives null where neither shows the direction.
 */
export function signReader(
  transactions: readonly OfxRecord[],
  isCard: boolean,
  reading: ReadingContext,
): (amount: Money, type: string | undefined) => Money | null {
  const directionOf = (type = ''): number => {
    if (/^(?:payment|int)$/i.test(type)) return isCard === /^p/i.test(type) ? 1 : -1;
    return Number(INCOMING.test(type)) - Number(OUTGOING.test(type));
  };
  const rows = transactions.flatMap(({ fields }) => {
    const [amount, type] = [parseAmount(fields['TRNAMT']), fields['TRNTYPE']];
    return amount && !isZero(amount)
      ? [{ isMinus: isNegative(amount), type, direction: directionOf(type) }]
      : [];
  });
  const debits = rows.filter(({ direction }) => direction < 0);
  const hasMinus = rows.some(({ isMinus }) => isMinus);
  // An ATM takes deposits too, so only a plain debit raises a doubt.
  const hasPlainDebit = debits.some(({ type = '' }) => !/^(?:atm|int)$/i.test(type));
  if (!hasPlainDebit || debits.some(({ isMinus }) => isMinus) || reading.mapping.charges === 'negative')
    return (amount) => amount;

  const isByTypeAlone = !hasMinus && rows.some(({ direction }) => direction > 0);
  if (!isByTypeAlone && !reading.mapping.charges) {
    reading.ask({
      topic: 'charges',
      why: msg('file.positiveDebits'),
      choices: [
        { label: msg('file.debitsGoOut'), mapping: { charges: 'positive' } },
        { label: msg('file.debitsComeIn'), mapping: { charges: 'negative' } },
      ],
    });
  }
  return (amount, type) => {
    const direction = directionOf(type);
    if (direction === 0) return hasMinus || amount === 0 ? negate(amount) : null;
    return direction < 0 ? negate(Math.abs(amount)) : Math.abs(amount);
  };
}
