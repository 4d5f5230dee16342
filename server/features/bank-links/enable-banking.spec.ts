import { generateKeyPairSync } from 'node:crypto';
import { bankBalance, entries } from '../imports/testing/statements.js';
import { fetchLink } from './fetch-link.js';
import { APPLICATION, booked } from './testing/fake-enable-banking.js';
import { linkEnableBanking, startEnableBanking } from './testing/linked-books.js';

const three = () => [
  booked('2026-03-01', '-4.50', 'Bakery'),
  booked('2026-03-01', '-4.50', 'Bakery'),
  booked('2026-03-02', '30', 'Work'),
];

describe('a link to Enable Banking', () => {
  it('tests the key, lists the banks, and takes only its own sign-in', async () => {
    const { api, bank } = await startEnableBanking();
    const access = { provider: 'enableBanking', ...APPLICATION };
    const otherKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
      type: 'pkcs1',
      format: 'pem',
    });
    const detailOf = async (path: string, body: object) => (await api.send('POST', path, body)).body.detail;
    expect(await detailOf('/bank-links', { ...access, privateKey: otherKey })).toContain(
      'does not accept this application id and key',
    );
    expect(await detailOf('/bank-links', { ...access, privateKey: 'abc' })).toContain('no RSA private key');

    const { id, problems } = await api.post('/bank-links', access);
    expect(problems.map(({ code }) => code)).toEqual(['sign_in']);
    expect(await api.post(`/bank-links/${id}/banks`, { country: 'DE' })).toEqual({
      names: ['Elm Bank', 'Linden Bank'],
    });
    expect(await detailOf(`/bank-links/${id}/consent`, { bank: { name: 'Nobank', country: 'DE' } })).toBe(
      'Choose a bank from the list.',
    );
    const start = await api.post(`/bank-links/${id}/consent`, {
      bank: { name: 'Elm Bank', country: 'DE' },
      returnUrl: 'http://elsewhere/',
    });
    expect(start.returnUrl).toBe(bank.redirectUrls[0]);

    const finish = (address: string) => detailOf('/bank-links/consent', { address });
    expect(await finish(`https://cash.example/?code=good&state=${id}.guessed`)).toContain(
      'does not end a sign-in',
    );
    expect(await finish('https://cash.example/?error=access_denied&error_description=Cancelled')).toBe(
      'The bank gave no consent: Cancelled',
    );
    expect(await finish(bank.returnAddress.replace('good', 'stale'))).toContain('WRONG_AUTHORIZATION_CODE');
    bank.accounts[0].balances = { ITAV: '1500.00', CLBD: '500.00' };
    const link = await api.post('/bank-links/consent', { address: bank.returnAddress });
    expect([link.name, link.consentEnds, link.accounts[0].name, link.accounts[0].balance]).toEqual([
      'Elm Bank',
      '2026-04-14',
      'Giro 1230',
      500_00,
    ]);
    expect(await finish(bank.returnAddress)).toContain('does not end a sign-in');
    expect((await api.post('/bank-links', { provider: 'enableBanking', likeId: id })).id).toBe(id + 1);
  });

  it('says what to do when the bank gives no account', async () => {
    const { bank, signIn } = await linkEnableBanking();
    bank.accounts = [];
    await expectAsync(signIn()).toBeRejectedWithError(/Link accounts/);
  });

  it('reads only booked rows, with their signs, dates and parties', async () => {
    const { api, fetch } = await linkEnableBanking([
      booked('2026-03-01', '-1', 'Signed', { transaction_amount: { amount: '-1.00', currency: 'EUR' } }),
      booked('2026-03-02', '2', 'Work', {
        booking_date: null,
        value_date: '2026-03-02',
        creditor: { name: 'The holder' },
      }),
      booked('2026-03-03', '-3', 'CARD-123', { remittance_information: ['Corner Cafe'] }),
      booked('2026-03-04', '-4', 'Gym', {
        remittance_information: ['mandatereference:M1,creditorid:C2,remittanceinformation:March'],
      }),
      ...['PDNG', 'HOLD', 'SCHD', 'CNCL', 'RJCT', 'OTHR'].map((status) =>
        booked('2026-03-05', '-9', status, { status }),
      ),
    ]);
    expect(await fetch()).toBe('4 added, 0 matched, 0 skipped');
    expect(
      (await entries(api, 'needsReview=true')).map(
        ({ date, payee, description, bankMovements }) =>
          `${date} ${bankMovements[0].amount} ${payee}: ${description}`,
      ),
    ).toEqual([
      '2026-03-04 -400 Gym: March',
      '2026-03-03 -300 Corner Cafe: Corner Cafe',
      '2026-03-02 200 Work: Work',
      '2026-03-01 -100 Signed: Signed',
    ]);
  });

  it('counts rows once that have no reference, or that the bank renumbers', async () => {
    const { api, account, checking, fetch } = await linkEnableBanking(three());
    expect(await fetch()).toBe('3 added, 0 matched, 0 skipped');
    for (const first of [1, 2]) {
      account.transactions = [...(first === 2 ? [booked('2026-03-01', '-5', 'Bakery')] : []), ...three()].map(
        (row, at) => ({ ...row, entry_reference: `${at}` }),
      );
      expect(await fetch()).toBe(`${first - 1} added, 0 matched, 3 skipped`);
    }
    expect(await bankBalance(api, checking)).toBe(116_00);
  });

  it('keeps every row of a bank that gives them all one reference', async () => {
    const rows = (entry_reference: string, day: string, ...names: string[]) =>
      names.map((name) => booked(`2026-03-${day}`, '-10', name, { entry_reference }));
    const { fetch } = await linkEnableBanking([
      ...rows('7', '01', 'North', 'South', 'South'),
      ...rows('NOTPROVIDED', '02', 'Tram', 'Tram'),
    ]);
    expect([await fetch(), await fetch()]).toEqual([
      '5 added, 0 matched, 0 skipped',
      '0 added, 0 matched, 5 skipped',
    ]);
  });

  it('says so when a new account gets no balance', async () => {
    const { api, account, fetch, link, path } = await linkEnableBanking(three());
    account.balances = { ITAV: '900' };
    await api.patch(path, {
      accounts: [{ key: (await link()).accounts[0].key, newAccount: { name: 'Giro', kind: 'bank' } }],
    });
    await fetch();
    expect((await link()).problems.map(({ detail }) => detail)).toEqual([
      jasmine.stringContaining('no booked balance for Giro'),
    ]);
  });

  it('shows a difference where the bank sends one row under two references', async () => {
    const { account, fetch, link } = await linkEnableBanking(
      ['a', 'b'].map((entry_reference) => booked('2026-03-01', '-10', 'Shop', { entry_reference })),
    );
    account.balances = { ITBD: '90' };
    await fetch();
    expect((await link()).accounts[0].difference).toBe(10_00);
  });

  it('goes on after an empty page, stops at a repeated key, and bounds the pages', async () => {
    const { bank, fetch } = await linkEnableBanking();
    const key = (url: URL) => url.searchParams.get('continuation_key');
    const [row] = three();
    bank.interfere = (url) => [
      200,
      { transactions: key(url) ? [row] : [], continuation_key: key(url) ? 'again' : 'first' },
    ];
    expect(await fetch()).toBe('1 added, 0 matched, 0 skipped');
    bank.interfere = (url) => [200, { transactions: [], continuation_key: `${Number(key(url)) + 1}` }];
    bank.accountRequests.length = 0;
    expect([await fetch(), bank.accountRequests.length]).toEqual([
      '0 added, 0 matched, 0 skipped, failed',
      200,
    ]);
  });

  it('takes no account whose later page fails, but one whose balance fails', async () => {
    const { bank, fetch } = await linkEnableBanking(three());
    const failure: [number, object] = [500, { message: 'Down', error: 'ASPSP_ERROR', detail: [1] }];
    bank.interfere = (url) => (url.searchParams.has('continuation_key') ? failure : undefined);
    expect(await fetch()).toBe('0 added, 0 matched, 0 skipped, failed');
    bank.interfere = (url) => (url.pathname.endsWith('balances') ? failure : undefined);
    expect(await fetch()).toBe('3 added, 0 matched, 0 skipped');
  });

  for (const [refusal, tried] of [
    [
      { error: 'WRONG_TRANSACTIONS_PERIOD', detail: { date_from: '2026-02-10' } },
      ['2025-12-18', '2026-02-10'],
    ],
    [{ code: 'PERIOD_INVALID' }, ['2025-12-18', '2026-01-14', '2026-02-13']],
  ] as const) {
    it(`asks for a shorter period after ${JSON.stringify(refusal)}`, async () => {
      const { bank, fetch } = await linkEnableBanking(three().slice(2));
      const days: string[] = [];
      bank.interfere = ({ searchParams }) => {
        const from = searchParams.get('date_from');
        if (from) days.push(from);
        return from && from < '2026-02-10' ? [422, { message: 'Too early', ...refusal }] : undefined;
      };
      expect([await fetch(), days]).toEqual(['1 added, 0 matched, 0 skipped, notice', [...tried]]);
    });
  }

  it("passes on the bank's limit", async () => {
    const { bank, fetch } = await linkEnableBanking();
    bank.interfere = () => [429, { message: 'Slow down', error: 'ASPSP_RATE_LIMIT_EXCEEDED' }];
    expect(await fetch()).toBe('0 added, 0 matched, 0 skipped, wait');
  });

  it("says that the user is present only with a public address and all of the bank's headers", async () => {
    const { bank, context, id } = await linkEnableBanking([], ['Psu-Ip-Address', 'Psu-User-Agent']);
    const sentWith = async (user?: { address: string; headers: object }) => {
      await fetchLink(context, id, { user: user as never });
      return Object.keys(bank.accountRequests.at(-1)!.headers).filter((name) => name.startsWith('psu-'));
    };
    const headers = { 'user-agent': 'Browser' };
    // The address is only named in a header to the fake.
    expect(await sentWith({ address: '93.184.215.14', headers })).toEqual([
      'psu-ip-address',
      'psu-user-agent',
    ]);
    for (const user of [
      undefined,
      { address: '192.168.1.5', headers },
      { address: '93.184.215.14', headers: {} },
    ])
      expect(await sentWith(user)).toEqual([]);
  });

  it('warns a week before the consent ends, and keeps its accounts through a renewal', async () => {
    const { bank, account, fetch, problems, passDays, signIn } = await linkEnableBanking(three());
    passDays(23);
    await fetch();
    expect(await problems()).toEqual(['consent_ending']);
    bank.sessionError = 'REVOKED_SESSION';
    expect([await fetch(), await problems()]).toEqual([
      '0 added, 0 matched, 0 skipped, sign_in',
      ['sign_in'],
    ]);

    Object.assign(account, { identification_hash: 'another', identification_hashes: ['another', 'giro'] });
    account.transactions.push(booked('2026-04-01', '-1', 'Tram'));
    await signIn();
    expect([await fetch(), await problems()]).toEqual(['1 added, 0 matched, 0 skipped', []]);
  });

  it('ends its session when it is unlinked', async () => {
    const { api, bank, path } = await linkEnableBanking();
    await api.delete(path);
    expect(bank.sessionError).toBe('CLOSED_SESSION');
  });
});
