import { startTestServer } from '../../testing/test-server.js';
import { createPot } from './create.js';

describe('Accounts', () => {
  let api, database, checking, pot;
  const names = async (path) => (await api.get(path)).map(({ name }) => name);

  beforeEach(async () => {
    ({ api, database } = await startTestServer());
    checking = await api.addBank('Checking', 1000);
    pot = await api.addPot('Holiday');
  });

  it('come with a real account, whose opening balance is a marked transaction', async () => {
    const card = await api.post('/real-accounts', { name: ' Card ', kind: 'card', openingBalance: -250 });
    expect(card).toEqual({
      id: 2,
      name: 'Card',
      kind: 'card',
      currency: 'EUR',
      balance: -250,
      accountId: 3,
      holdings: [{ accountId: 3, amount: -250 }],
      statementDay: null,
      dueDay: null,
      fixedPayment: null,
      loan: null,
    });
    expect(await api.get('/accounts/3')).toEqual(
      jasmine.objectContaining({
        name: 'Card',
        realAccountId: 2,
        balance: -250,
        archived: false,
        holdings: [{ realAccountId: 2, amount: -250 }],
      }),
    );
    expect((await api.get('/transactions?accountId=3')).items).toEqual([
      jasmine.objectContaining({ case: 'F', opening: true, date: '2026-03-15' }),
    ]);
  });

  it('have names that are unique whatever their case, and shared with their real account', async () => {
    await api.addPot('Résumé');
    await api.addPot('Resume');
    await api.addPot('😀'.repeat(100));
    expect(await api.refusal('POST', '/accounts', { name: 'RÉSUMÉ' })).toBe('409 name_taken');
    expect(await api.refusal('POST', '/real-accounts', { name: 'holiday' })).toBe('409 name_taken');
    expect(await api.refusal('PATCH', `/real-accounts/${checking.realId}`, { name: 'holiday' })).toBe(
      '409 name_taken',
    );
    for (const name of ['', '  ', 'x'.repeat(101)])
      expect(await api.refusal('POST', '/accounts', { name })).toBe('422 invalid_field');

    await api.patch(`/accounts/${checking.id}`, { name: 'CHECKING' });
    expect(await names('/real-accounts')).toEqual(['CHECKING']);
    await api.patch(`/real-accounts/${checking.realId}`, { name: 'Main' });
    expect((await names('/accounts'))[0]).toBe('Main');
  });

  it('are disconnected and connected, unless that would leave their money elsewhere', async () => {
    const savings = await api.addBank('Savings');
    const connect = { realAccountId: savings.realId };
    expect(await api.refusal('PATCH', `/accounts/${pot.id}`, connect)).toBe('409 real_account_taken');
    expect(await api.refusal('PATCH', `/accounts/${pot.id}`, { realAccountId: 99 })).toBe(
      '422 unknown_account',
    );
    await api.patch(`/accounts/${savings.id}`, { realAccountId: null });
    expect((await api.get(`/real-accounts/${savings.realId}`)).accountId).toBeNull();

    const funding = await api.move(checking, pot, 10);
    expect(await api.refusal('PATCH', `/accounts/${pot.id}`, connect)).toBe('409 holdings_elsewhere');
    await api.move(pot, checking, 10);
    await api.patch(`/accounts/${pot.id}`, connect);
    expect(await api.refusal('DELETE', `/transactions/${funding.id}`)).toBe('409 holdings_elsewhere');
    expect((await api.patch(`/transactions/${funding.id}`, { description: 'Kept' })).postings).toEqual(
      funding.postings,
    );
    expect((await api.move(checking, pot, 1)).case).toBe('D');
  });

  it('are deleted with their real account while they have nothing but an opening balance', async () => {
    const savings = await api.addBank('Savings');
    await api.move(null, pot, 0, { realAccountId: savings.realId });
    expect(await api.refusal('DELETE', `/accounts/${pot.id}`)).toBe('409 account_in_use');
    expect(await api.refusal('DELETE', `/real-accounts/${savings.realId}`)).toBe('409 account_in_use');

    await api.delete(`/accounts/${checking.id}`);
    expect([await names('/accounts'), await names('/real-accounts')]).toEqual([
      ['Holiday', 'Savings'],
      ['Savings'],
    ]);
    expect((await api.get('/book')).realTotal).toBe(0);
    expect(await api.refusal('DELETE', `/accounts/${checking.id}`)).toBe('404 not_found');
  });

  it('are archived once empty, and then frozen along with their real account', async () => {
    const archive = { archived: true };
    const funding = await api.move(checking, pot, 1000);
    expect(await api.refusal('PATCH', `/accounts/${pot.id}`, archive)).toBe('409 account_not_empty');
    expect(await api.refusal('PATCH', `/accounts/${checking.id}`, archive)).toBe('409 account_not_empty');
    const spending = await api.move(pot, null, 1000);
    await api.patch(`/accounts/${checking.id}`, archive);

    const income = {
      date: '2026-03-01',
      description: '',
      amount: 1,
      targetId: pot.id,
      realAccountId: checking.realId,
    };
    for (const path of ['/transactions', '/transactions/preview'])
      expect(await api.refusal('POST', path, income)).toBe('409 account_archived');
    expect(await api.refusal('DELETE', `/transactions/${spending.id}`)).toBe('409 account_archived');
    expect(await api.refusal('PATCH', `/accounts/${checking.id}`, { realAccountId: null })).toBe(
      '409 account_archived',
    );
    await api.patch(`/transactions/${funding.id}`, { description: 'Still editable' });

    await api.patch(`/accounts/${checking.id}`, { archived: false });
    await api.patch(`/accounts/${pot.id}`, archive);
    expect(await api.refusal('DELETE', `/transactions/${spending.id}`)).toBe('409 account_archived');
  });

  it('are closed in one change, also where the balance is zero and the holdings are not', async () => {
    const card = await api.addBank('Card', 0, { kind: 'card' });
    await api.move(checking, pot, 80);
    await api.move(pot, null, 80, { realAccountId: card.realId });
    const closing = { targetId: checking.id };
    expect(
      (await api.post(`/accounts/${pot.id}/close/preview`, closing)).bankMovements.map(
        ({ amount }) => amount,
      ),
    ).toEqual([-80, 80]);
    expect(await api.post(`/accounts/${pot.id}/close`, closing)).toEqual(
      jasmine.objectContaining({ archived: true, holdings: [] }),
    );
    expect((await api.get('/real-accounts')).map(({ balance }) => balance)).toEqual([920, 0]);

    await api.post('/undo');
    expect(await api.holdings(pot)).toEqual({ Checking: 80, Card: -80 });
  });

  it('are grouped and reordered', async () => {
    const bike = await api.addPot('Bike');
    const ordered = await api.put('/account-order', {
      accounts: [{ id: bike.id, potGroup: 'Saving' }, { id: pot.id }],
    });
    expect(ordered.map(({ name, potGroup }) => [name, potGroup])).toEqual([
      ['Checking', null],
      ['Bike', 'Saving'],
      ['Holiday', null],
    ]);
    expect(await api.refusal('PUT', '/account-order', { accounts: [pot, pot] })).toBe('422 invalid_field');
  });

  it('number at most 2,000', async () => {
    await database.write({}, async (write) => {
      for (let count = 2; count < 2000; count += 1) await createPot(write, { name: `Pot ${count}` });
    });
    expect(await api.refusal('POST', '/accounts', { name: 'One more' })).toBe('422 invalid_field');
    expect((await api.patch(`/accounts/${pot.id}`, { name: 'Renamed' })).name).toBe('Renamed');
  });
});
