import type { EntryPreview, PreviewMatch } from '@contract/entries';
import type { BankMovement } from '@contract/transactions';
import type { Words } from '../entries/book-words';

export interface Sentence {
  readonly text: string;
  readonly isWarning: boolean;
}

const MAX_BALANCES_TOLD = 2;
const MATCH_NOUNS: Readonly<Record<PreviewMatch['kind'], string>> = {
  imported: 'the bank’s row',
  occurrence: 'the recurring',
  transaction: 'your entry',
};

function describeBank(movements: readonly BankMovement[], words: Words): string {
  const outgoing = movements.filter(({ amount }) => amount < 0);
  const incoming = movements.filter(({ amount }) => amount > 0);
  const list = (items: readonly BankMovement[], link: string): string =>
    items
      .map(
        ({ amount, realAccountId }) =>
          `${words.money(Math.abs(amount))} ${link} ${words.realAccount(realAccountId)}`,
      )
      .join(' and ');
  const [target] = incoming;
  if (movements.length === 0) return 'Nothing moves at your bank.';
  if (target && incoming.length === 1 && movements.reduce((sum, { amount }) => sum + amount, 0) === 0) {
    return `This moves ${list(outgoing, 'from')} to ${words.realAccount(target.realAccountId)} at your bank.`;
  }
  return `${[list(outgoing, 'leaves'), list(incoming, 'arrives in')].filter(Boolean).join(' and ')}.`;
}

function describeLoanPayment(
  [interest, principal, another]: EntryPreview['transactions'],
  words: Words,
): string | null {
  const isLoan = ({ realAccountId }: BankMovement): boolean =>
    words.known().realAccounts.get(realAccountId)?.kind === 'loan';
  const [paid, repaid] = [interest?.bankMovements[0], principal?.bankMovements.find(isLoan)];
  if (interest?.case !== 'F' || !paid || !repaid || another) return null;
  const [total, bank] = [words.money(repaid.amount - paid.amount), words.realAccount(paid.realAccountId)];
  return `${total} leaves ${bank}: ${words.money(-paid.amount)} is interest, and ${words.money(repaid.amount)} lowers ${words.realAccount(repaid.realAccountId)}.`;
}

function describeMatch({ outcome, kind, date, amount, text }: PreviewMatch, words: Words): string {
  const other = `${MATCH_NOUNS[kind]}${text && ` “${text}”`} of ${words.day(date)}`;
  if (outcome === 'unsure') return `This may be ${other}, ${words.money(Math.abs(amount))}. cash will ask.`;
  return kind === 'occurrence' ? `This records ${other}.` : `This is ${other}, and the two become one.`;
}

/** What saving would do: at the bank, and to the pots. */
export function describePreview(
  { bankMovements, balances, matches, transactions }: EntryPreview,
  words: Words,
): Sentence[] {
  const pots = balances.filter(({ accountId }) => !words.known().accounts.get(accountId)?.realAccountId);
  const told = pots.filter(({ after }) => after < 0 || pots.length <= MAX_BALANCES_TOLD);
  const joinsBankRow = matches.some(({ outcome, kind }) => outcome === 'same' && kind === 'imported');
  return [
    ...matches.map((match) => ({ text: describeMatch(match, words), isWarning: false })),
    ...(joinsBankRow
      ? []
      : [
          {
            text: describeLoanPayment(transactions, words) ?? describeBank(bankMovements, words),
            isWarning: false,
          },
        ]),
    ...told.map(({ accountId, before, after }) => {
      const outcome =
        after < 0
          ? `be ${words.money(-after)} overspent`
          : `have ${words.money(after)}${after < before ? ' left' : ''}`;
      return { text: `${words.account(accountId)} will ${outcome}.`, isWarning: after < 0 };
    }),
  ];
}
