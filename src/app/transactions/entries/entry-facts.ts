import { convertedCurrency } from '@contract/currencies';
import type { Entry, NewEntry, Part } from '@contract/entries';
import { describeTotal, type Words } from './book-words';
import { describePayment, describeRoute, FLOW_LABELS, flowKind } from './entry-outline';
import { toNewEntry } from './entry-write';
import type { Facts } from './fact-table';
import { STATE_LABELS } from './log-filter';

function partFacts(part: Part, words: Words): Facts {
  const kind = flowKind(part);
  return {
    Kind: part.refund ? 'Refund' : FLOW_LABELS[kind],
    Converted: part.convertedAmount
      ? words.money(part.convertedAmount, convertedCurrency(words.known(), part))
      : '',
    From: part.sourceId ? words.account(part.sourceId) : '',
    To: part.targetId ? words.account(part.targetId) : '',
    [REAL_ACCOUNT_LABELS[kind]]: describePayment(part, words),
  };
}

export const REAL_ACCOUNT_LABELS = { expense: 'Paid with', income: 'Received in', transfer: 'Taken out of' };

function splitFacts(parts: readonly Part[], words: Words): Facts {
  const describe = (part: Part): string =>
    [
      `${describeRoute(part, words)} ${describeTotal([part], words)}`,
      describePayment(part, words),
      part.refund && 'refund',
      part.description,
    ]
      .filter(Boolean)
      .join(' · ');
  const kinds = new Set(parts.map((part) => FLOW_LABELS[flowKind(part)]));
  return {
    Kind: [...kinds].join(', '),
    ...Object.fromEntries(parts.map((part, index) => [`Part ${index + 1}`, describe(part)])),
  };
}

export function newEntryFacts({ date, payee, description, parts }: NewEntry, words: Words): Facts {
  const [only] = parts.length === 1 ? parts : [];
  return {
    Date: words.day(date),
    Payee: payee ?? '',
    Description: description ?? '',
    Amount: describeTotal(parts, words),
    ...(only ? partFacts(only, words) : splitFacts(parts, words)),
  };
}

/** All that a change to a stored entry can touch. */
export function entryFacts(entry: Entry, words: Words): Facts {
  const states = entry.bankMovements.map(
    ({ realAccountId, state }) => [`At ${words.realAccount(realAccountId)}`, STATE_LABELS[state]] as const,
  );
  return {
    ...newEntryFacts(toNewEntry(entry, words.known()), words),
    ...Object.fromEntries(states),
    Review: entry.needsReview ? 'Needed' : '',
  };
}
