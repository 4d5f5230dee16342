import { accountCurrency, amountCurrency, crossesCurrencies } from '@contract/currencies';
import type { Part } from '@contract/entries';
import type { KnownAccounts } from '../../book/book-state';
import { realAccountBeneath } from '../entries/entry-write';
import type { EntryDraft } from './entry-draft';
import { withRealAccount } from './paying-account';

/** The currencies of the form's amounts. */
export interface DraftCurrencies {
  readonly amount: string;
  /** Null unless the form asks for a second amount, which a split leaves to the day's rate. */
  readonly converted: string | null;
}

export function currenciesOf(given: EntryDraft, known: KnownAccounts): DraftCurrencies {
  const { kind, lines, realAccountId, ...draft } = withRealAccount(given, known);
  const [sourceId, targetId] = [
    kind === 'income' ? null : draft.sourceId,
    kind === 'expense' ? null : draft.targetId,
  ];
  const amount =
    kind === 'transfer'
      ? accountCurrency(known, sourceId ?? targetId)
      : amountCurrency(known, { sourceId, targetId, realAccountId });
  const otherId = kind === 'expense' ? sourceId : targetId;
  const converted = accountCurrency(known, otherId);
  return {
    amount,
    converted: otherId !== null && lines.length === 0 && converted !== amount ? converted : null,
  };
}

/** Whether the converted amount that a form came with still belongs to what it holds. Each side of an exchange stands alone. */
export function keepsConversion(initial: EntryDraft, draft: EntryDraft, known: KnownAccounts): boolean {
  const [before, now] = [currenciesOf(initial, known), currenciesOf(draft, known)];
  return (
    before.amount === now.amount &&
    before.converted === now.converted &&
    (draft.kind === 'transfer' || draft.amount === initial.amount)
  );
}

/** Adds what the parts need across two currencies. Null asks the server for the day's rate. */
export function withConversion(parts: Part[], draft: EntryDraft, known: KnownAccounts): Part[] {
  return parts.map((part) => {
    if (!crossesCurrencies(known, part)) return part;
    const isIntoPot = draft.kind === 'transfer' && !realAccountBeneath(part.targetId, known);
    return {
      ...part,
      ...(parts.length === 1 && { convertedAmount: draft.convertedAmount }),
      ...(isIntoPot && { withExchange: true }),
    };
  });
}
