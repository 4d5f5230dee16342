import {
  BANK,
  CARD,
  CARD_BANK,
  CHECKING,
  entryOf,
  GROCERIES,
  known,
  SAVINGS,
  SAVINGS_BANK,
} from '../testing/sample-book';
import { toEntryWrite, toNewEntry } from './entry-write';

describe('toEntryWrite', () => {
  const date = '2026-03-14';
  const transfer = (sourceId: number, targetId: number) => ({
    date,
    parts: [{ amount: 80, sourceId, targetId }],
  });
  const bankTransfer = {
    fromRealAccountId: BANK,
    toRealAccountId: SAVINGS_BANK,
    amount: 80,
    squareAll: true,
  };
  const settlement = entryOf([], { id: 7, version: 3, kind: 'bankTransfer', bankTransfer });

  it('records the payment of a card as a bank transfer', () => {
    const { route, body } = toEntryWrite(transfer(CHECKING, CARD), undefined, known);
    expect(route).toBe('bank-transfers');
    expect(body).toEqual(
      jasmine.objectContaining({ fromRealAccountId: BANK, toRealAccountId: CARD_BANK, amount: 80 }),
    );
  });

  it('records other transfers as they are', () => {
    for (const entry of [transfer(CHECKING, SAVINGS), transfer(GROCERIES, CARD), transfer(CARD, CHECKING)]) {
      expect(toEntryWrite(entry, undefined, known)).toEqual({
        route: 'entries',
        body: entry,
        replaces: undefined,
      });
    }
  });

  it('keeps the terms of a bank transfer that is edited', () => {
    expect(toEntryWrite(toNewEntry(settlement, known), settlement, known)).toEqual({
      route: 'bank-transfers',
      body: { ...bankTransfer, date, description: '' },
      replaces: { id: 7, version: 3 },
    });
  });

  it("does not carry one pair's settlement over to another", () => {
    expect(toEntryWrite(transfer(SAVINGS, CHECKING), settlement, known).body).toEqual(
      jasmine.objectContaining({ squareAll: false }),
    );
  });

  it('turns a bank transfer back into a plain one when a pot is chosen', () => {
    expect(toEntryWrite(transfer(CHECKING, GROCERIES), settlement, known).route).toBe('entries');
  });
});
