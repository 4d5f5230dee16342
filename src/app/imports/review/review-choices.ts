import type { Account } from '@contract/accounts';
import type { Entry } from '@contract/entries';
import type { ReviewItem } from '@contract/imports';
import { MAX_NAME_LENGTH } from '@contract/limits';
import { type Money, sumAmounts } from '@contract/money';
import { nameKey } from '@contract/text';
import { potGroupsAmong } from '../../book/accounts/account-groups';
import type { Words } from '../../transactions';
import { type Choice, matchChoices } from '../../ui/fields/choice';

/** What the user can say that an imported row is. */
export type ReviewChoice =
  | { readonly kind: 'keep' }
  | { readonly kind: 'pot'; readonly name: string; readonly accountId: number; readonly refund: boolean }
  | { readonly kind: 'newPot'; readonly name: string }
  | {
      readonly kind: 'transfer';
      readonly name: string;
      readonly realAccountId: number;
      readonly oppositeId?: number;
    };

type Naming = Pick<Words, 'account' | 'day' | 'money' | 'moneyAt'>;

export function amountOf({ bankMovements }: Entry): Money {
  return sumAmounts(bankMovements);
}

export function titleOf({ payee, description }: Entry): string {
  return payee ?? (description || 'No text');
}

/** The choices that fit the typed text, the likeliest first. `accounts` are the open ones. */
export function reviewChoicesFor(
  item: ReviewItem,
  accounts: readonly Account[],
  typed: string,
  words: Naming,
): Choice<ReviewChoice>[] {
  const { entry, likelyAccountId } = item;
  const [payment] = entry.transactions;
  const holder = words.account(payment?.sourceId ?? payment?.targetId ?? 0);
  const keep: Choice<ReviewChoice> = { value: { kind: 'keep' }, label: `Keep in ${holder}` };
  if (entry.kind !== 'single') return [keep];

  const pots = potGroupsAmong(accounts).flatMap((group) => group.pots);
  const transfers = transferChoices(item, accounts, words);
  const isPair = ({ value }: Choice<ReviewChoice>): boolean =>
    value.kind === 'transfer' && value.oppositeId !== undefined;
  const all = [
    ...transfers.filter(isPair),
    ...pots
      .filter(({ id }) => id === likelyAccountId)
      .flatMap((pot) => potChoices(entry, pot, 'as last time')),
    keep,
    ...pots
      .filter(({ id }) => id !== likelyAccountId)
      .flatMap((pot) => potChoices(entry, pot, words.money(pot.balance, pot.currency))),
    ...transfers.filter((choice) => !isPair(choice)),
  ];

  const name = typed.trim();
  const isNewName =
    name !== '' &&
    name.length <= MAX_NAME_LENGTH &&
    accounts.every((other) => nameKey(other.name) !== nameKey(name));
  const create: Choice<ReviewChoice>[] = isNewName
    ? [{ value: { kind: 'newPot', name }, label: `Create the pot “${name}”` }]
    : [];
  return [...matchChoices(all, name), ...create];
}

function potChoices(
  entry: Entry,
  { id: accountId, name, potGroup }: Account,
  detail: string,
): Choice<ReviewChoice>[] {
  const reviewChoice = (refund: boolean, label: string): Choice<ReviewChoice> => ({
    value: { kind: 'pot', name, accountId, refund },
    label,
    detail,
    heading: potGroup ?? 'Pots',
  });
  return amountOf(entry) < 0
    ? [reviewChoice(false, name)]
    : [reviewChoice(false, `${name} as income`), reviewChoice(true, `${name} as refund`)];
}

function transferChoices(
  { entry, opposite }: ReviewItem,
  accounts: readonly Account[],
  words: Naming,
): Choice<ReviewChoice>[] {
  const bankOf = ({ bankMovements }: Entry): number | undefined => bankMovements[0]?.realAccountId;
  return accounts.flatMap(({ name, realAccountId }): Choice<ReviewChoice>[] => {
    if (realAccountId === null || realAccountId === bankOf(entry)) return [];
    const pair = opposite && bankOf(opposite) === realAccountId ? opposite : null;
    return [
      {
        value: { kind: 'transfer', name, realAccountId, oppositeId: pair?.id },
        label: `Transfer ${amountOf(entry) < 0 ? 'to' : 'from'} ${name}`,
        heading: 'Transfers',
        detail: pair
          ? `pairs with ${amountOf(pair) === -amountOf(entry) ? '' : `${words.moneyAt(realAccountId, Math.abs(amountOf(pair)))} on `}${words.day(pair.date)}`
          : undefined,
      },
    ];
  });
}
