import { existsSync, readFileSync } from 'node:fs';
import { bankBalance, counts, entries } from '../imports/testing/statements.js';
import { readSimpleFinReplies, simpleFinReplySchema } from './providers/simplefin-reply.js';
import { noonOf } from './testing/fake-simplefin.js';
import { linkSimpleFin, postedRow, startBridge } from './testing/linked-books.js';

const TWO_ROWS = ['03-10 -4.5 Bakery @1', '03-12 -20.000 Books @2'];

describe('a link to SimpleFIN', () => {
  for (const version of [1, 2]) {
    it(`lists the accounts of version ${version}, and gives a new account the bank's balance`, async () => {
      const { api, bridge, access } = await startBridge();
      bridge.version = version;
      bridge.accounts = [
        {
          id: 'A1',
          name: 'Visa',
          balance: '812.4',
          'balance-date': '1773576000',
          transactions: [postedRow('03-10 -12.40 Shop @1')],
        },
        { id: 'A1', name: 'Everyday', bank: 'Elm Bank', balance: '5' },
        { id: 'A3', name: 'Miles', currency: 'https://miles.example', balance: '9000' },
      ];
      const { id, name, accounts } = await api.post('/bank-links', access());
      expect(name).toBe('Oak Bank, Elm Bank');
      expect(
        accounts.map(({ name, kind, balance, realAccountId }) => [name, kind, balance, realAccountId]),
      ).toEqual([
        ['Visa', 'card', 812_40, null],
        ['Everyday', 'bank', 500, null],
      ]);
      expect(accounts[0].key).not.toBe(accounts[1].key);

      await api.patch(`/bank-links/${id}`, {
        accounts: [{ key: accounts[0].key, newAccount: { name: 'Visa', kind: 'card' }, inverted: true }],
      });
      expect(await api.post(`/bank-links/${id}/fetch`)).toEqual({
        added: 1,
        matched: 0,
        skipped: 0,
        problems: [],
      });
      expect((await api.get('/real-accounts')).map(({ balance }) => balance)).toEqual([-812_40]);
      expect((await api.get('/bank-links'))[0].problems).toEqual([]);
    });
  }

  it('puts rows through the matcher, the rules and Review, and adds none twice', async () => {
    const { api, checking, fetch } = await linkSimpleFin([...TWO_ROWS, '03-13 -7 Tram @3']);
    const food = await api.addPot('Food');
    await api.post('/rules', { text: 'bakery', accountId: food.id });
    await api.move(checking, null, 20_00, { date: '2026-03-11', payee: 'Books' });
    expect(await fetch()).toBe('2 added, 1 matched, 0 skipped');
    expect(await fetch()).toBe('0 added, 0 matched, 3 skipped');
    expect([
      await api.balance(food),
      await bankBalance(api, checking),
      (await entries(api, 'needsReview=true')).length,
    ]).toEqual([-450, 68_50, 1]);
  });

  it('keeps a deleted row deleted, and shows the difference until it is made up', async () => {
    const { api, checking, fetch, link } = await linkSimpleFin(TWO_ROWS);
    await fetch();
    await api.delete(`/entries/${(await entries(api, 'q=books'))[0].id}?confirm=true`);
    expect(await fetch()).toBe('0 added, 0 matched, 2 skipped');
    const { accounts, problems } = await link();
    expect([accounts[0].difference, problems[0].detail]).toEqual([
      -20_00,
      'Checking had €75.50 at the bank on 2026-03-15, and has €95.50 in cash for that day.',
    ]);
    await api.move(checking, null, 20_00);
    expect((await link()).problems).toEqual([]);
  });

  it('waits for a pending row to be booked, under a new id and with a tip', async () => {
    const { api, account, checking, fetch } = await linkSimpleFin();
    account.transactions = [
      postedRow('03-14 -40 Diner @p1', { pending: true }),
      postedRow('03-14 -5 Tram @p2', { pending: true, posted: 0 }),
    ];
    expect(await fetch()).toBe('0 added, 0 matched, 0 skipped');
    account.transactions = [postedRow('03-15 -46 Diner @9')];
    await fetch();
    expect(await bankBalance(api, checking)).toBe(54_00);
  });

  it('follows a booked row whose amount or id changes, and counts equal purchases', async () => {
    const { api, account, checking, fetch } = await linkSimpleFin(['03-10 -40 Diner @1']);
    await fetch();
    account.transactions = [postedRow('03-10 -46 Diner @1')];
    expect(await fetch()).toBe('0 added, 1 matched, 0 skipped');
    account.transactions = [postedRow('03-10 -46 Diner @new')];
    expect(await fetch()).toBe('0 added, 0 matched, 1 skipped');
    account.transactions.push(postedRow('03-10 -46 Diner @second'));
    expect(await fetch()).toBe('1 added, 0 matched, 1 skipped');
    expect(await bankBalance(api, checking)).toBe(8_00);
  });

  it('dates a row by the time zone, unless it is at midnight in UTC', async () => {
    const { api, account, fetch } = await linkSimpleFin();
    await api.patch('/book', { timeZone: 'America/Denver' });
    account.transactions = ['00:00', '02:00'].map((time) =>
      postedRow(`03-10 -1 At ${time} @${time}`, { posted: Date.parse(`2026-03-10T${time}Z`) / 1000 }),
    );
    await fetch();
    expect(
      (await entries(api, 'kind=expense')).map(({ date, description }) => `${date} ${description}`),
    ).toEqual(['2026-03-10 At 00:00', '2026-03-09 At 02:00']);
  });

  it('leaves out a doubled row, one that is a year ahead and one without an amount', async () => {
    const { account, fetch } = await linkSimpleFin([
      '03-10 -4 Bakery @1',
      '03-10 -4 Bakery @1',
      '03-11 lots Shop @2',
    ]);
    account.transactions.push(postedRow('03-10 -9 Later @3', { posted: noonOf('2027-03-10') }));
    expect(await fetch()).toBe('1 added, 0 matched, 0 skipped, notice');
  });

  it('splits a long period into windows', async () => {
    const { bridge, fetch, passDays, account } = await linkSimpleFin();
    await fetch();
    passDays(200);
    account.transactions = ['03-20', '05-20', '09-20'].map((day) => postedRow(`${day} -1 Shop @${day}`));
    bridge.queries.length = 0;
    expect(await fetch()).toBe('3 added, 0 matched, 0 skipped');
    const starts = bridge.queries.map((query) => Number(query.get('start-date')));
    expect(starts.slice(1).map((start, at) => (start - starts[at]) / 86_400)).toEqual([44, 44, 44, 44, 44]);
    expect(bridge.queries.slice(0, -1).map((query) => Number(query.get('end-date')))).toEqual(
      starts.slice(1),
    );
  });

  it('goes on with other banks while one wants a sign-in, and later fetches what that one has missed', async () => {
    const { api, bridge, account, fetch, path, link, passDays } = await linkSimpleFin();
    const other = {
      id: 'B1',
      name: 'Savings',
      bank: 'Elm Bank',
      balance: '0',
      'balance-date': noonOf('2026-03-15'),
      transactions: [] as any[],
    };
    bridge.accounts.push(other);
    await fetch();
    await api.patch(path, { accounts: [{ key: 'B1', newAccount: { name: 'Savings', kind: 'bank' } }] });
    await fetch();

    passDays(60);
    bridge.errlist = [{ code: 'con.auth', msg: '<b>Sign in</b> again', conn_id: 'Elm Bank' }];
    account.transactions.push(postedRow('05-10 -4 Bakery @1'));
    expect(await fetch()).toBe('1 added, 0 matched, 0 skipped, sign_in');
    expect((await link()).problems.map(({ detail }) => detail)).toEqual(['Elm Bank: <b>Sign in</b> again']);

    bridge.errlist = [];
    Object.assign(other, {
      'balance-date': noonOf('2026-05-14'),
      transactions: [postedRow('03-20 5 Interest @1')],
    });
    expect(await fetch()).toBe('1 added, 0 matched, 1 skipped');
  });

  it('goes back for the rows of a bank that was silent without an error', async () => {
    const { account, fetch, passDays } = await linkSimpleFin();
    account['balance-date'] = noonOf('2026-03-15');
    await fetch();
    passDays(60);
    await fetch();
    Object.assign(account, {
      'balance-date': noonOf('2026-05-14'),
      transactions: [postedRow('03-20 5 Interest @1')],
    });
    expect([await fetch(), await fetch()]).toEqual([
      '0 added, 0 matched, 0 skipped',
      '1 added, 0 matched, 0 skipped',
    ]);
  });

  it('asks for the whole first period again after a sign-in error, and after an undo', async () => {
    const { api, bridge, account, fetch, path } = await linkSimpleFin();
    await api.patch(path, { accounts: [{ key: 'A1', newAccount: { name: 'New', kind: 'bank' } }] });
    bridge.errlist = [{ code: 'con.auth', msg: 'Sign in', conn_id: 'Oak Bank' }];
    await fetch();
    bridge.errlist = [];
    account.transactions = ['01-05', '01-25', '03-13'].map((day) => postedRow(`${day} -5 Shop @${day}`));
    expect(await fetch()).toBe('3 added, 0 matched, 0 skipped');
    await api.post('/undo', {});
    expect(await fetch()).toBe('3 added, 0 matched, 0 skipped');
    expect((await api.get('/real-accounts')).at(-1).balance).toBe(85_00);
  });

  it('takes an account that an earlier window does not list', async () => {
    const { bridge, fetch } = await linkSimpleFin(TWO_ROWS);
    bridge.interfere = (request, response) =>
      request.url!.includes('end-date') && response.end('{"accounts": []}');
    expect(await fetch()).toBe('2 added, 0 matched, 0 skipped');
  });

  it('imports nothing of an account whose data is incomplete, and says when a bank is silent', async () => {
    const { bridge, fetch, problems, passDays } = await linkSimpleFin(TWO_ROWS);
    bridge.errlist = [{ code: 'act.missingdata.new', msg: 'Try later', account_id: 'A1' }];
    expect(await fetch()).toBe('0 added, 0 matched, 0 skipped, failed');
    bridge.errlist = [{ code: 'gen.api', msg: 'Ask for less' }];
    expect(await fetch()).toBe('2 added, 0 matched, 0 skipped, notice');
    passDays(5);
    expect(await problems()).toEqual(['notice', 'silent']);
  });

  it('offers to attach again when the ids have changed, and doubles nothing', async () => {
    const { api, account, checking, fetch, path, link } = await linkSimpleFin(['03-10 -4.5 Bakery @1']);
    await fetch();
    Object.assign(account, { id: 'A2', transactions: [postedRow('03-10 -4.5 Bakery @x')] });
    expect(await fetch()).toBe('0 added, 0 matched, 0 skipped, unattached');
    await api.patch(path, { accounts: [{ key: 'A2', realAccountId: checking.realId }] });
    expect(await fetch()).toBe('0 added, 0 matched, 1 skipped');
    expect((await link()).accounts.map(({ key }) => key)).toEqual(['A2']);
  });

  it('keeps its accounts when the bridge changes its version, and the history when it is unlinked and made anew', async () => {
    const { api, bridge, access, checking, fetch, path } = await linkSimpleFin(TWO_ROWS);
    bridge.version = 1;
    expect(await fetch()).toBe('2 added, 0 matched, 0 skipped');
    await api.delete(path);
    expect([await api.get('/bank-links'), await bankBalance(api, checking)]).toEqual([[], 75_50]);
    const { id } = await api.post('/bank-links', access());
    await api.patch(`/bank-links/${id}`, { accounts: [{ key: 'A1', realAccountId: checking.realId }] });
    expect(counts(await api.post(`/bank-links/${id}/fetch`))).toBe('0 added, 0 matched, 2 skipped');
  });

  const failures: [string, (response) => unknown, string][] = [
    ['asks for payment', (response) => response.writeHead(402).end(), 'unpaid'],
    ['has revoked the link', (response) => response.writeHead(403).end('<html>'), 'link_again'],
    ['answers nonsense', (response) => response.end('{"accounts": 5}'), 'failed'],
    ['breaks off', (response) => response.write('{"accounts": [', () => response.destroy()), 'failed'],
    ['sends too much', (response) => response.end(Buffer.alloc(21 * 2 ** 20, ' ')), 'failed'],
    ['redirects', (response) => response.writeHead(302, { Location: '/elsewhere' }).end(), 'failed'],
  ];
  for (const [what, fail, code] of failures) {
    it(`loses and doubles nothing when the bridge ${what} half-way`, async () => {
      const { bridge, service, fetch, problems } = await linkSimpleFin(['01-10 -1 Early @0', ...TWO_ROWS]);
      bridge.interfere = (request, response) => !request.url!.includes('end-date') && void fail(response);
      expect(await fetch()).toBe(`0 added, 0 matched, 0 skipped, ${code}`);
      expect([await problems(), service.requests.includes('/elsewhere')]).toEqual([[code], false]);
      bridge.interfere = undefined;
      expect([await fetch(), await problems()]).toEqual(['3 added, 0 matched, 0 skipped', []]);
    });
  }

  it('warns of a used token, and names one that is none', async () => {
    const { api, access } = await startBridge();
    const used = access();
    await api.post('/bank-links', used);
    expect((await api.send('POST', '/bank-links', used)).body.detail).toContain('someone else may have');
    expect(
      (await api.send('POST', '/bank-links', { ...used, setupToken: 'my password!' })).body.detail,
    ).toContain('no SimpleFIN setup token');
  });

  it('refuses a wrong attachment', async () => {
    const { api, bridge, checking, fetch, path } = await linkSimpleFin();
    bridge.accounts.push({ id: 'A2', name: 'More', balance: '0' });
    await fetch();
    const dollars = await api.addBank('Dollars', 0, { currency: 'USD' });
    const refusal = (...accounts: object[]) => api.refusal('PATCH', path, { accounts });
    expect(await refusal({ key: 'A9', realAccountId: checking.realId })).toBe('422 invalid_field');
    expect(await refusal({ key: 'A2', realAccountId: 99 })).toBe('422 unknown_account');
    expect(await refusal({ key: 'A2', realAccountId: dollars.realId })).toBe('422 currency_mismatch');
    expect(await refusal(...['A1', 'A2'].map((key) => ({ key, realAccountId: checking.realId })))).toBe(
      '422 invalid_field',
    );
  });

  const SAMPLE = '../shared/simplefin/transactions.json';
  if (existsSync(SAMPLE)) {
    it("reads the replies with the Bridge's demo data", () => {
      const read = (path: string) =>
        readSimpleFinReplies([simpleFinReplySchema.parse(JSON.parse(readFileSync(path, 'utf8')))], {
          now: new Date('2025-01-12'),
          timeZone: 'UTC',
        }).accounts;
      expect(
        read(SAMPLE.replace('transactions', 'accounts')).map(({ balance, balanceDate }) => [
          balance,
          balanceDate,
        ]),
      ).toEqual([
        [114_125_50, '2025-01-11'],
        [24_302_22, '2025-01-11'],
      ]);
      expect(read(SAMPLE)[0].rows!.map(({ date, amount }) => `${date} ${amount}`)).toEqual([
        '2025-01-10 -5000',
        '2025-01-10 -9000',
        '2025-01-11 -5550',
        '2025-01-11 -8550',
      ]);
    });
  }
});
