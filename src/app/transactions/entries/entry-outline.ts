import { convertedCurrency, sumByCurrency, totalOfParts } from '@contract/currencies';
import type { Entry, Part } from '@contract/entries';
import type { Amount } from '@contract/message';
import type { Money } from '@contract/money';
import { nameKey } from '@contract/text';
import { netAmount } from '../../book/accounts/money-moves';
import type { Words } from './book-words';
import { realAccountBeneath } from './entry-write';

export type FlowKind = 'expense' | 'income' | 'transfer';

export const FLOW_LABELS: Readonly<Record<FlowKind, string>> = {
  expense: 'Expense',
  income: 'Income',
  transfer: 'Transfer',
};

export function flowKind({ sourceId, targetId }: Pick<Part, 'sourceId' | 'targetId'>): FlowKind {
  if (!targetId) return 'expense';
  return sourceId ? 'transfer' : 'income';
}

/** "Groceries", or "Checking → Holiday". */
export function describeRoute({ sourceId, targetId }: Part, words: Words): string {
  return [sourceId, targetId].flatMap((id) => (id ? words.account(id) : [])).join(' → ');
}

/** The real account that paid or received, where the account's own name does not already say so. */
export function describePayment(part: Part, words: Words): string {
  const isConnected = realAccountBeneath(part.sourceId ?? part.targetId, words.known()) !== undefined;
  return part.realAccountId && !isConnected ? words.realAccount(part.realAccountId) : '';
}

export interface EntryOutline {
  readonly kind: string;
  readonly title: string;
  /** The description, where the payee is the title and says something else. */
  readonly subtitle: string;
  readonly route: string;
  readonly payment: string;
  /** Signed, unless it is a transfer. */
  readonly amount: Money;
  readonly currency: string;
  /** The other side of an exchange, or the pot's side of a payment in another currency. */
  readonly converted: Amount | undefined;
  readonly isTransfer: boolean;
}

/** Interest and principal, which the bank and the user know as one payment. */
export function isLoanPayment(
  { transactions: [interest, principal, another] }: Entry,
  words: Words,
): boolean {
  if (!interest || !principal || another) return false;
  return (
    !interest.targetId &&
    interest.sourceId === principal.sourceId &&
    realAccountBeneath(principal.targetId, words.known())?.kind === 'loan'
  );
}

function describeKind({ kind, transactions }: Entry): string {
  const [first] = transactions;
  if (kind === 'bankTransfer' || !first) return 'Bank transfer';
  if (first.convertedAmount && flowKind(first) === 'transfer') return 'Exchange';
  if (first.opening) return 'Opening balance';
  return first.refund ? 'Refund' : FLOW_LABELS[flowKind(first)];
}

function describeRoutes({ bankTransfer, transactions }: Entry, words: Words): string {
  if (bankTransfer) {
    return `${words.realAccount(bankTransfer.fromRealAccountId)} → ${words.realAccount(bankTransfer.toRealAccountId)}`;
  }
  const sourceId = transactions[0]?.sourceId;
  const transfers = transactions.filter(({ targetId }) => targetId);
  // Where one account pays an expense and a transfer, as with a loan's interest, it is named once.
  const sharesSource =
    sourceId && transfers.length > 0 && transactions.every((part) => part.sourceId === sourceId);
  const routes = (sharesSource ? transfers : transactions).map((part) =>
    describeRoute(sharesSource ? { ...part, sourceId: null } : part, words),
  );
  return `${sharesSource ? `${words.account(sourceId)} → ` : ''}${[...new Set(routes)].join(', ')}`;
}

/** An entry in the few words that fit one row. */
export function outlineEntry(entry: Entry, words: Words): EntryOutline {
  const { payee, description, transactions, bankTransfer } = entry;
  const paysLoan = isLoanPayment(entry, words);
  const kind = paysLoan ? 'Loan payment' : describeKind(entry);
  const isTransfer = transactions.every((part) => flowKind(part) === 'transfer');
  const payments = new Set(isTransfer ? [] : transactions.map((part) => describePayment(part, words)));
  const known = words.known();
  const total = totalOfParts(known, transactions, (part) =>
    isTransfer ? part.amount : paysLoan ? -part.amount : netAmount(part),
  );
  return {
    kind,
    title: [payee, description].find(Boolean) ?? kind,
    subtitle: payee && nameKey(payee) !== nameKey(description) ? description : '',
    route: describeRoutes(entry, words),
    payment: [...payments].filter(Boolean).join(', '),
    amount: bankTransfer?.amount ?? total.amount,
    currency: total.currency,
    converted: sumByCurrency(
      transactions.flatMap((part) =>
        part.convertedAmount
          ? { amount: part.convertedAmount, currency: convertedCurrency(known, part) }
          : [],
      ),
    )[0],
    isTransfer,
  };
}
