import { accountCurrency, realAccountCurrency } from '@contract/currencies';
import type { EntryPreview, PreviewMatch } from '@contract/entries';
import { groupBy } from '@contract/lists';
import { sumAmounts } from '@contract/money';
import type { BankMovement } from '@contract/transactions';
import type { Words } from '../entries/book-words';
import { realAccountBeneath } from '../entries/entry-write';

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
          `${words.moneyAt(realAccountId, Math.abs(amount))} ${link} ${words.realAccount(realAccountId)}`,
      )
      .join(' and ');
  const [target] = incoming;
  if (movements.length === 0) return 'Nothing moves at your bank.';
  const isExchange =
    new Set(movements.map(({ realAccountId }) => realAccountCurrency(words.known(), realAccountId))).size > 1;
  if (isExchange) return `This exchanges ${list(outgoing, 'from')} for ${list(incoming, 'in')}.`;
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
  const { realAccountId: bankId } = paid;
  const left = sumAmounts(
    [paid, ...(principal?.bankMovements ?? [])].filter(({ realAccountId }) => realAccountId === bankId),
  );
  const [total, bank] = [words.moneyAt(bankId, -left), words.realAccount(bankId)];
  return `${total} leaves ${bank}: ${words.moneyAt(bankId, -paid.amount)} is interest, and ${words.moneyAt(repaid.realAccountId, repaid.amount)} lowers ${words.realAccount(repaid.realAccountId)}.`;
}

/** Where a pot pays or is paid in another currency, its own side turns into free money, or comes from that. */
function describeFreed(transactions: EntryPreview['transactions'], words: Words): string[] {
  const postings = transactions
    .filter((part) => part.convertedAmount && (part.case === 'E' || part.case === 'F'))
    .flatMap((part) => part.postings)
    .filter(({ accountId }) => !realAccountBeneath(accountId, words.known()));
  return [...groupBy(postings, ({ realAccountId }) => realAccountId)].map(([realAccountId, own]) => {
    const amount = sumAmounts(own);
    const [money, bank] = [words.moneyAt(realAccountId, Math.abs(amount)), words.realAccount(realAccountId)];
    return amount < 0
      ? `In return, ${money} of the pot’s money becomes free in ${bank}.`
      : `In return, the pot gets ${money} of the free money in ${bank}.`;
  });
}

function describeMatch({ outcome, kind, date, amount, currency, text }: PreviewMatch, words: Words): string {
  const other = `${MATCH_NOUNS[kind]}${text && ` “${text}”`} of ${words.day(date)}`;
  if (outcome === 'unsure')
    return `This may be ${other}, ${words.money(Math.abs(amount), currency)}. cash will ask.`;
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
    ...describeFreed(transactions, words).map((text) => ({ text, isWarning: false })),
    ...told.map(({ accountId, before, after }) => {
      const currency = accountCurrency(words.known(), accountId);
      const outcome =
        after < 0
          ? `be ${words.money(-after, currency)} overspent`
          : `have ${words.money(after, currency)}${after < before ? ' left' : ''}`;
      return { text: `${words.account(accountId)} will ${outcome}.`, isWarning: after < 0 };
    }),
  ];
}
