import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { LinkSecretModel } from '../../database/models/link-secret.js';
import { TokenModel } from '../../database/models/token.js';
import { UserModel } from '../../database/models/user.js';
import { ApiClient } from '../../testing/api-client.js';
import { runCash } from '../../testing/cash-command.js';
import { startFakeService } from '../../testing/fake-service.js';
import { startTestServer } from '../../testing/test-server.js';
import { counts, entries } from '../imports/testing/statements.js';
import { hashSecret } from '../users/secrets.js';
import { fetchDueLinks } from './jobs.js';
import { FakeSimpleFin, SIMPLEFIN_PASSWORD } from './testing/fake-simplefin.js';
import { linkSimpleFin, postedRow, startBridge } from './testing/linked-books.js';

const ROW = ['03-10 -4.5 Bakery @1'];
const LOCAL = { allowsLocal: true };

describe("a bank link's secret", () => {
  it('is in no answer, log, history, export, backup or table', async () => {
    const { api, book, bridge, database, logged, fetch } = await linkSimpleFin(ROW);
    bridge.errlist = [
      { code: 'gen.', msg: `Bad ${SIMPLEFIN_PASSWORD} or ${decodeURIComponent(SIMPLEFIN_PASSWORD)}` },
    ];
    await fetch();
    const { name } = await api.post('/backups');
    const [{ sealed }] = await database.read((db) => db.findAll(LinkSecretModel));
    const seen = JSON.stringify([
      await api.get('/bank-links'),
      await api.get('/changes'),
      await api.get('/export?format=json'),
      String(gunzipSync(readFileSync(join(book.dataDir, 'backups', name)))),
      logged,
    ]);
    expect(seen).toContain('Bad … or …');
    expect(seen + sealed).not.toContain('hunter2');
    expect(seen).not.toContain(sealed.slice(-30));
    expect(statSync(join(book.dataDir, 'secret.key')).mode & 0o077).toBe(0);
  });

  it('cannot be used with a read-only token', async () => {
    const { api, bridge, access, database, path } = await linkSimpleFin(ROW);
    const secret = 'cash_reader';
    await database.withBookLock(async (db) => {
      await db.create(UserModel, { id: 1, name: 'ann', nameKey: 'ann', passwordHash: '' });
      await db.create(TokenModel, {
        userId: 1,
        name: 'reader',
        secretHash: hashSecret(secret),
        readOnly: true,
        createdAt: '2026-01-01T00:00:00.000Z',
      });
    });
    const reader = new ApiClient(api.url, { Authorization: `Bearer ${secret}` });
    bridge.queries.length = 0;
    expect((await reader.get('/bank-links')).length).toBe(1);
    for (const route of ['/bank-links', `${path}/fetch`, `${path}/banks`, `${path}/consent`])
      expect(await reader.refusal('POST', route, access())).toBe('403 forbidden');
    expect(bridge.queries).toEqual([]);
  });

  it('survives a restore on its own server, and on another asks to link again and then doubles nothing', async () => {
    const { api, book, access, fetch, path } = await linkSimpleFin(ROW);
    await fetch();
    const { name } = await api.post('/backups');
    await api.post(`/backups/${name}/restore`);
    expect(await fetch()).toBe('0 added, 0 matched, 1 skipped');

    const { api: elsewhere } = await startTestServer({ remoteOptions: LOCAL });
    await elsewhere.post('/restore', new Uint8Array(readFileSync(join(book.dataDir, 'backups', name))));
    expect((await elsewhere.get('/bank-links'))[0].problems[0].detail).toContain(
      'Oak Bank needs linking again',
    );
    expect((await elsewhere.post(`${path}/fetch`)).problems[0].code).toBe('link_again');
    await elsewhere.put(`${path}/access`, access());
    expect(counts(await elsewhere.post(`${path}/fetch`))).toBe('0 added, 0 matched, 1 skipped');
    expect((await elsewhere.post('/bank-links', access())).id).toBe(2);
  });

  it('does not open without its key, which may come from a setting instead of a file', async () => {
    const { book, problems } = await linkSimpleFin();
    rmSync(join(book.dataDir, 'secret.key'));
    expect(await problems()).toEqual(['link_again']);

    const withSetting = await linkSimpleFin(ROW, { secretKey: 'k'.repeat(32) });
    expect(await withSetting.fetch()).toBe('1 added, 0 matched, 0 skipped');
    expect(readdirSync(withSetting.book.dataDir)).not.toContain('secret.key');
    const { api, access, service } = await startBridge({ secretKey: 'short' });
    expect([(await api.send('POST', '/bank-links', access())).body.detail, service.requests]).toEqual([
      'CASH_SECRET_KEY needs 32 characters or more.',
      [],
    ]);
  });
});

describe("a setup token's address", () => {
  it('is refused before any request if it is local, or if its name leads to a local address', async () => {
    const lookup = (_host, _options, done) => done(null, [{ address: '127.0.0.1', family: 4 }]);
    const { api, bridge, service } = await startBridge({ remoteOptions: { lookup } });
    for (const url of [
      service.url,
      `https://127.0.0.1:${service.port}`,
      `https://bridge.test:${service.port}`,
    ])
      expect(
        await api.refusal('POST', '/bank-links', { provider: 'simplefin', setupToken: bridge.newToken(url) }),
      ).toBe('422 invalid_field');
    expect([service.requests, await api.get('/bank-links')]).toEqual([[], []]);
  });
});

describe('fetching by itself', () => {
  it('happens every six hours, as a change that Undo passes over', async () => {
    const { api, bridge, context, passDays } = await linkSimpleFin(ROW);
    bridge.queries.length = 0;
    await fetchDueLinks(context);
    expect(bridge.queries).toEqual([]);
    passDays(0.25);
    await fetchDueLinks(context);
    expect((await api.get('/changes')).items[0]).toEqual(
      jasmine.objectContaining({ kind: 'automatic', summary: jasmine.stringContaining('Imported 1 row') }),
    );
  });

  it('is done by one of several servers', async () => {
    const { api, book, bridge, context, fetch, passDays } = await linkSimpleFin(ROW);
    await fetch();
    const second = await startTestServer({ book, remoteOptions: LOCAL, now: passDays(1).toISOString() });
    bridge.queries.length = 0;
    await Promise.all([context, second.context, context].map((each) => fetchDueLinks(each)));
    expect([bridge.queries.length, (await entries(api, 'kind=expense')).length]).toEqual([1, 1]);
  });

  it('goes on to the next link after one that fails', async () => {
    const { api, bridge, context, passDays } = await linkSimpleFin(ROW);
    const working = new FakeSimpleFin();
    working.accounts = [{ id: 'B', name: 'Savings', balance: '7' }];
    const { id } = await api.post('/bank-links', {
      provider: 'simplefin',
      setupToken: working.newToken((await startFakeService(working.listener)).url),
    });
    await api.patch(`/bank-links/${id}`, {
      accounts: [{ key: 'B', newAccount: { name: 'Savings', kind: 'bank' } }],
    });
    bridge.interfere = (_request, response) => response.destroy();
    passDays(1);
    await fetchDueLinks(context);
    expect((await api.get('/real-accounts')).map(({ balance }) => balance)).toEqual([100_00, 7_00]);
  });

  it("keeps to the provider's 24 requests a day, also when the user asks", async () => {
    const { bridge, fetch, passDays } = await linkSimpleFin();
    const results: string[] = [];
    for (let count = 0; count < 24; count += 1) results.push(await fetch());
    expect([bridge.queries.length, results.at(-1)]).toEqual([24, '0 added, 0 matched, 0 skipped, wait']);
    passDays(1);
    expect(await fetch()).toBe('0 added, 0 matched, 0 skipped');
  });
});

describe('cash fetch', () => {
  it('fetches every link, and fails if one has a problem', async () => {
    const { book, bridge, account } = await linkSimpleFin([], { now: new Date().toISOString() });
    account.transactions.push(postedRow(ROW[0], { posted: Math.floor(Date.now() / 1000) - 86_400 }));
    const run = () => runCash(['fetch'], { ...book.env, CASH_ALLOW_LOCAL_LINKS: '1' });
    expect(await run()).toEqual({
      exitCode: 0,
      stdout: 'Oak Bank: 1 added, 0 matched, 0 skipped.\n',
      stderr: '',
    });
    bridge.interfere = (_request, response) => response.writeHead(402).end();
    expect(await run()).toEqual(
      jasmine.objectContaining({ exitCode: 1, stderr: jasmine.stringContaining('asks for payment') }),
    );
  });
});
