import { amountCurrency, convertedCurrency } from '../contract/currencies.js';
import { MAX_AMOUNT } from '../contract/limits.js';
import { msg } from '../contract/message.js';
import type { Money } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import type { Flow } from './flow.js';
import type { Ledger } from './ledger.js';

/** Gives the other side of a flow that names only one amount, or refuses. The ledger itself knows no rate. */
export type Convert = (amount: Money, from: string, to: string) => Money;

/** The second amount of a flow across two currencies. Undefined for a flow within one. */
export function convertedAmountOf(
  ledger: Ledger,
  flow: Flow,
  convert: Convert | undefined,
): Money | undefined {
  const { amount, sourceId, targetId, convertedAmount: given = null } = flow;
  const [from, to] = [amountCurrency(ledger, flow), convertedCurrency(ledger, flow)];
  if (from === to) {
    if (given === null) return undefined;
    throw Refusal.ofField(
      'currency_mismatch',
      'convertedAmount',
      msg('currency.notConverted', { currency: to }),
    );
  }
  const converted = given ?? convert?.(amount, from, to);
  if (converted === undefined) throw new TypeError('A flow across two currencies needs both amounts.');
  if (converted > MAX_AMOUNT) throw Refusal.ofField('invalid_field', 'convertedAmount', msg('entry.tooMuch'));
  if (sourceId !== null && targetId !== null && (amount === 0) !== (converted === 0))
    throw Refusal.ofField('invalid_field', 'convertedAmount', msg('currency.oneSideZero'));
  return converted;
}

export function isExchange({ sourceId, targetId, convertedAmount = null }: Flow): boolean {
  return convertedAmount !== null && sourceId !== null && targetId !== null;
}
