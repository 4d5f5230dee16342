import type { Account, AccountOrder } from '@contract/accounts';
import type { PotGroup } from '../../book/accounts/account-groups';

/** A place in the list of pots: an index within a group. */
export interface Slot {
  readonly group: string | null;
  readonly index: number;
}

type Group = Pick<PotGroup, 'name' | 'pots'>;

function orderOf(groups: readonly Group[]): AccountOrder {
  return { accounts: groups.flatMap(({ name, pots }) => pots.map(({ id }) => ({ id, potGroup: name }))) };
}

function withItemAt<Item>(items: readonly Item[], item: Item, index: number): Item[] {
  return items.filter((other) => other !== item).toSpliced(index, 0, item);
}

export function placeAccount(accounts: readonly Account[], account: Account, index: number): AccountOrder {
  return { accounts: withItemAt(accounts, account, index).map(({ id }) => ({ id })) };
}

export function placePot(groups: readonly Group[], pot: Account, slot: Slot): AccountOrder {
  return orderOf(
    groups.map(({ name, pots }) => ({
      name,
      pots: name === slot.group ? withItemAt(pots, pot, slot.index) : pots.filter((other) => other !== pot),
    })),
  );
}

/** One step up or down, which at a group's edge leads into the next group. Null at the end of the list. */
export function nextSlot(groups: readonly Group[], pot: Account, step: 1 | -1): Slot | null {
  const groupIndex = groups.findIndex(({ pots }) => pots.includes(pot));
  const pots = groups[groupIndex]?.pots ?? [];
  const index = pots.indexOf(pot) + step;
  if (index >= 0 && index < pots.length) return { group: pot.potGroup, index };
  const neighbour = groups[groupIndex + step];
  return neighbour ? { group: neighbour.name, index: step === 1 ? 0 : neighbour.pots.length } : null;
}

export function placeGroup(groups: readonly Group[], group: Group, index: number): AccountOrder {
  return orderOf(withItemAt(groups, group, index));
}

export function renameGroup({ pots }: Group, name: string | null): AccountOrder {
  return orderOf([{ name, pots }]);
}

/** What the server will make of the order: its accounts trade places, and the others stay where they are. */
export function applyOrder(accounts: readonly Account[], order: AccountOrder): Account[] {
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const moved = order.accounts.flatMap(({ id, potGroup }) => {
    const account = byId.get(id);
    return account ? [{ ...account, potGroup: potGroup === undefined ? account.potGroup : potGroup }] : [];
  });
  const movedIds = new Set(moved.map(({ id }) => id));
  return accounts.map((account) => (movedIds.has(account.id) ? (moved.shift() ?? account) : account));
}
