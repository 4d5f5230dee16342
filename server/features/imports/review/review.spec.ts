import { startTestServer } from '../../../testing/test-server.js';
import { Random } from '../../demo/random.js';
import { findFaults } from '../../verify/find-faults.js';
import { bankBalance, counts, entries, importLines } from '../testing/statements.js';

describe('reviewing imported rows', () => {
  const turn = (api, { id }, other, more = {}) =>
    api.post(`/entries/${id}/turn-into-transfer`, { realAccountId: other.realId, ...more });

  it('offers opposite rows as a pair, and joins them into one transfer with both bank dates', async () => {
    const { api } = await startTestServer();
    const [checking, savings] = [await api.addBank('Checking', 9000), await api.addBank('Savings')];
    await importLines(api, checking, ['03-01 -5000 Out', '03-02 5000 Same account']);
    await importLines(api, savings, ['03-03 5000 In', '03-20 5000 Too late']);
    const { count, items } = await api.get('/imports/review');
    expect(count).toBe(4);
    expect(items.map(({ opposite }) => opposite?.description)).toEqual([undefined, 'Out', undefined, 'In']);

    const [, , same, out] = items.map(({ entry }) => entry);
    const refusal = (body) => api.refusal('POST', `/entries/${out.id}/turn-into-transfer`, body);
    expect(await refusal({ realAccountId: savings.realId, oppositeId: same.id })).toBe('422 invalid_field');
    expect(await refusal({ realAccountId: checking.realId })).toBe('422 same_account');
    expect(await refusal({ realAccountId: savings.realId, version: 9 })).toBe('409 stale_version');

    const transfer = await turn(api, out, savings, { oppositeId: items[3].opposite.id });
    expect(transfer.bankMovements.map(({ bookedOn, bankText }) => `${bookedOn} ${bankText}`)).toEqual([
      '2026-03-01 Out',
      '2026-03-03 In',
    ]);
    expect(await bankBalance(api, savings)).toBe(10_000);
    expect(counts(await importLines(api, savings, ['03-03 5000 In']))).toBe('0 added, 0 matched, 1 skipped');
  });

  it('squares the pots with a card payment, and remembers the pot for the next such row', async () => {
    const { api } = await startTestServer();
    const [checking, card] = [
      await api.addBank('Checking', 9000),
      await api.addBank('Card', 0, { kind: 'card' }),
    ];
    const food = await api.addPot('Food');
    await api.move(checking, food, 2000);
    await importLines(api, card, ['03-01 -800 REWE 12']);
    const [{ id }] = await entries(api, 'needsReview=true');
    await api.post('/entries/bulk-edit', { entries: [{ id }], accountId: food.id });
    expect(await api.holdings(food)).toEqual({ Checking: 2000, Card: -800 });

    await importLines(api, checking, ['03-05 -800 Card bill', '03-04 -100 REWE 99']);
    const { items } = await api.get('/imports/review');
    expect(items.map(({ likelyAccountId }) => likelyAccountId)).toEqual([null, food.id]);
    const transfer = await turn(api, items[0].entry, card);
    expect(transfer.bankMovements.map(({ state }) => state)).toEqual(['cleared', 'uncleared']);
    expect(await api.holdings(food)).toEqual({ Checking: 1200 });
    expect(await api.get('/settlements')).toEqual([]);
  });

  it('counts a transfer once, in any order of importing, recording and turning, before the opening or after', async () => {
    const { api, database } = await startTestServer();
    const random = new Random(4711);
    for (let round = 0; round < 12; round += 1) {
      const amount = 100 + round;
      const isEarly = round % 3 === 0;
      const opened = isEarly ? { openingDate: '2026-03-10' } : {};
      const from = await api.addBank(`From ${round}`, 1000, opened);
      const to = await api.addBank(`To ${round}`, 1000, opened);
      const turnRowOf = (bank, other) => async () => {
        const [waiting] = await entries(api, `needsReview=true&realAccountId=${bank.realId}`);
        if (waiting) await turn(api, waiting, other);
      };
      const turns = [turnRowOf(from, to), turnRowOf(to, from)];
      const steps = [
        () => importLines(api, from, [`03-02 -${amount} Out`]),
        () => importLines(api, to, [`03-04 ${amount} In`]),
        () => importLines(api, to, [`03-04 ${amount} In`]),
        ...turns,
      ];
      // The user may have recorded it by hand, or do so before sorting the imported rows.
      if (round % 3 === 1) {
        const typedAt = random.between(0, 2);
        for (const step of steps.splice(0, typedAt)) await step();
        await api.move(from, to, amount);
      }
      while (steps.length > 0) await steps.splice(random.between(0, steps.length - 1), 1)[0]();
      for (const step of turns) await step();

      const moved = isEarly ? 0 : amount;
      expect([await bankBalance(api, from), await bankBalance(api, to)])
        .withContext(`round ${round}`)
        .toEqual([1000 - moved, 1000 + moved]);
      const [transfer, ...others] = await entries(api, `realAccountId=${to.realId}&kind=transfer,income`);
      expect(others).toEqual([]);
      expect(transfer.bankMovements.map(({ bookedOn }) => bookedOn)).toEqual(['2026-03-02', '2026-03-04']);
    }
    expect(await findFaults(database)).toEqual([]);
  });
});
