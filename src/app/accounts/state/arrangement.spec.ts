import type { AccountOrder } from '@contract/accounts';
import { potGroupsAmong } from '../../book/accounts/account-groups';
import { sampleBook } from '../../book/testing/sample-book';
import { applyOrder, nextSlot, placeAccount, placeGroup, placePot, renameGroup } from './arrangement';

describe('arranging accounts', () => {
  const accounts = sampleBook().accounts.filter(({ archived }) => !archived);
  const [checking, savings, card, groceries, fun, holiday] = accounts;
  const groups = potGroupsAmong(accounts);
  const outline = (order: AccountOrder) =>
    potGroupsAmong(applyOrder(accounts, order)).map(
      ({ name, pots }) => `${name}: ${pots.map((pot) => pot.name)}`,
    );

  it('moves a pot within its group', () => {
    expect(outline(placePot(groups, fun, { group: 'Everyday', index: 0 }))).toEqual([
      'null: Holiday',
      'Everyday: Fun,Groceries',
    ]);
  });

  it('moves a pot into another group, and drops the group that it empties', () => {
    expect(outline(placePot(groups, holiday, { group: 'Everyday', index: 1 }))).toEqual([
      'Everyday: Groceries,Holiday,Fun',
    ]);
  });

  it('steps over the edge of a group, and stops at the ends of the list', () => {
    expect(nextSlot(groups, groceries, 1)).toEqual({ group: 'Everyday', index: 1 });
    expect(nextSlot(groups, groceries, -1)).toEqual({ group: null, index: 1 });
    expect(nextSlot(groups, holiday, 1)).toEqual({ group: 'Everyday', index: 0 });
    expect(nextSlot(groups, holiday, -1)).toBeNull();
    expect(nextSlot(groups, fun, 1)).toBeNull();
  });

  it('moves and renames a whole group', () => {
    const named = [{ ...groups[0], name: 'Later' }, groups[1]];
    expect(outline(placeGroup(named, named[1], 0))).toEqual(['Everyday: Groceries,Fun', 'Later: Holiday']);
    expect(outline(renameGroup(groups[1], null))).toEqual(['null: Groceries,Fun,Holiday']);
  });

  it('leaves the accounts alone that an order does not name', () => {
    expect(applyOrder(accounts, placeAccount([checking, savings, card], card, 0))).toEqual([
      card,
      checking,
      savings,
      groceries,
      fun,
      holiday,
    ]);
  });
});
