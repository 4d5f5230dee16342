import type { CardTerms, RealAccountKind } from '../../contract/accounts.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';

const NO_TERMS: CardTerms = { statementDay: null, dueDay: null, fixedPayment: null };
const NAMES = ['statementDay', 'dueDay', 'fixedPayment'] as const;

/** The terms that a real account has after a request. One that stops being a card loses them. */
export function cardTermsOf(kind: RealAccountKind, given: Partial<CardTerms>, before = NO_TERMS): CardTerms {
  if (kind === 'card') {
    const { statementDay, dueDay, fixedPayment } = { ...before, ...given };
    return { statementDay, dueDay, fixedPayment };
  }
  const stray = NAMES.find((name) => (given[name] ?? null) !== null);
  if (stray) throw Refusal.ofField('invalid_field', stray, msg('account.onlyForCards'));
  return NO_TERMS;
}
