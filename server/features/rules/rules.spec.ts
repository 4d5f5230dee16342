import { sql } from '../../database/sql.js';
import { startTestServer } from '../../testing/test-server.js';
import { entries, importLines, previewLines } from '../imports/testing/statements.js';
import { recurringPart } from './bank-words.js';

async function bookWithPots() {
  const { api, database } = await startTestServer();
  const [bank, card] = [
    await api.addBank('Checking', 100_000),
    await api.addBank('Card', 0, { kind: 'card' }),
  ];
  return { api, database, bank, card, food: await api.addPot('Food'), fun: await api.addPot('Fun') };
}

describe('rules', () => {
  it("sort rows on import, the most exact first, and keep the bank's text and real account", async () => {
    const { api, card, food, fun } = await bookWithPots();
    await api.post('/rules', { text: 'müller', minAmount: 5000, accountId: fun.id, tags: ['party'] });
    await api.post('/rules', {
      text: 'Muller',
      payee: 'Müller',
      accountId: food.id,
      refund: true,
      tags: ['shop'],
    });
    await api.post('/rules', { minAmount: 999, maxAmount: 999, direction: 'out', payee: 'Music' });
    const lines = [
      '03-01 -300 MULLER 1',
      '03-02 -5000 MULLER 2',
      '03-03 300 MULLER 3',
      '03-04 -999 X',
      '03-05 999 Y',
    ];
    expect((await previewLines(api, card, lines)).rows.map(({ accountId }) => accountId)).toEqual([
      food.id,
      fun.id,
      food.id,
      card.id,
      card.id,
    ]);

    expect((await importLines(api, card, lines)).toReview).toBe(2);
    const shown = (await entries(api, `realAccountId=${card.realId}`)).map(
      ({ payee, description, needsReview, transactions, bankMovements }) => [
        payee,
        description,
        bankMovements[0].bankText,
        transactions[0].refund,
        needsReview,
      ],
    );
    expect(shown.reverse()).toEqual([
      ['Müller', 'MULLER 1 #shop', 'MULLER 1', false, false],
      ['Müller', 'MULLER 2 #party #shop', 'MULLER 2', false, false],
      ['Müller', 'MULLER 3 #shop', 'MULLER 3', true, false],
      ['Music', 'X', 'X', false, true],
      [null, 'Y', 'Y', false, true],
    ]);
    expect(await api.holdings(fun)).toEqual({ Card: -5000 });
  });

  it('are checked, edited and deleted, and pass over an archived pot', async () => {
    const { api, bank, food, fun } = await bookWithPots();
    const fieldOf = async (body) => (await api.send('POST', '/rules', body)).body.errors[0].field;
    expect(await fieldOf({ accountId: food.id })).toBe('text');
    expect(await fieldOf({ text: '\u0301', accountId: food.id })).toBe('text');
    expect(await fieldOf({ text: 'a' })).toBe('accountId');
    expect(await fieldOf({ text: 'a', accountId: bank.id })).toBe('accountId');
    expect(await fieldOf({ minAmount: 2, maxAmount: 1, payee: 'a' })).toBe('maxAmount');

    const { id } = await api.post('/rules', { text: 'a', accountId: food.id });
    await api.put(`/rules/${id}`, { text: "100% $1 'x'", accountId: fun.id });
    const accountOf = async () =>
      (await previewLines(api, bank, ["03-01 -1 a 100% $1 'X'"])).rows[0].accountId;
    expect(await accountOf()).toBe(fun.id);
    await api.patch(`/accounts/${fun.id}`, { archived: true });
    expect(await accountOf()).toBe(bank.id);
    await api.delete(`/rules/${id}`);
    expect(await api.refusal('DELETE', `/rules/${id}`)).toBe('404 not_found');
    await api.post('/undo');
    expect((await api.get('/rules')).length).toBe(1);
  });

  it('are offered from corrections, and run over past rows exactly as previewed', async () => {
    const { api, card, food, fun } = await bookWithPots();
    await importLines(api, card, [
      '03-01 -100 POS REWE 1',
      '03-02 -200 POS REWE 2',
      '03-03 -300 POS REWE 3',
      '03-04 -400 Kiosk',
    ]);
    const [kiosk, third, second, first] = await entries(api, 'needsReview=true');
    const edit = ({ id }, changes) => api.post('/entries/bulk-edit', { entries: [{ id }], ...changes });
    await edit(first, { accountId: food.id, payee: 'Rewe', addTag: 'weekly' });
    await edit(kiosk, { needsReview: false });
    expect(await api.get('/rules/suggestions')).toEqual([]);
    expect(await api.get(`/rules/suggestions?entryId=${kiosk.id}`)).toEqual([]);
    const [{ rule }] = await api.get(`/rules/suggestions?entryId=${first.id}`);
    expect(rule).toEqual(
      jasmine.objectContaining({ text: 'REWE', payee: 'Rewe', accountId: food.id, tags: ['weekly'] }),
    );
    await edit(second, { accountId: food.id });
    expect((await api.get('/rules/suggestions')).map(({ count }) => count)).toEqual([2]);
    await edit(second, { accountId: fun.id });
    expect(await api.get('/rules/suggestions')).toEqual([]);

    const { id: ruleId } = await api.post('/rules', rule);
    expect(await api.get(`/rules/suggestions?entryId=${first.id}`)).toEqual([]);
    const all = await api.post('/rules/run/preview', { scope: 'all' });
    expect(all.changes.map(({ entryId }) => entryId)).toEqual([third.id, second.id]);
    const { previewKey } = await api.post('/rules/run/preview', { scope: 'toReview', ruleId });
    expect(await api.post('/rules/run', { scope: 'toReview', ruleId, previewKey })).toEqual({ count: 1 });
    expect(await api.refusal('POST', '/rules/run', { scope: 'all', previewKey: all.previewKey })).toBe(
      '409 stale_version',
    );
    expect(await api.holdings(food)).toEqual({ Card: -400 });
    expect(await entries(api, 'needsReview=true')).toEqual([]);
  });

  it('are not offered from rows that lie far back in the log', async () => {
    const { api, database, card, food } = await bookWithPots();
    await importLines(api, card, ['03-01 -100 POS REWE 1', '03-02 -200 POS REWE 2']);
    const rows = (await entries(api, 'needsReview=true')).map(({ id }) => ({ id }));
    await api.post('/entries/bulk-edit', { entries: rows, accountId: food.id });
    expect((await api.get('/rules/suggestions')).length).toBe(1);

    await database.withBookLock((db) =>
      db.execute(sql`UPDATE counters SET value = value + 100000 WHERE name = 'transactions'`),
    );
    await api.move(card, null, 1);
    expect(await api.get('/rules/suggestions')).toEqual([]);
  });

  it("look for the part of a bank's text that recurs", () => {
    const texts = [
      'CARD PAYMENT TO TESCO STORES 3021',
      'PAYPAL *SPOTIFY 35314',
      'Aldi, Köln',
      'H&M 0334',
      'POS 4711',
    ];
    expect(texts.map(recurringPart)).toEqual(['TESCO STORES', 'SPOTIFY', 'Aldi', 'H&M', null]);
  });
});
