import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { sql } from '../database/sql.js';
import { rawRequest } from '../testing/raw-request.js';
import { scratchFolder } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';
import { ROUTES } from './routes.js';

describe('The HTTP app', () => {
  async function statusesOf(site, headerSets) {
    const { api } = await startTestServer({ app: { site } });
    const answers = await Promise.all(
      headerSets.map((headers) => rawRequest(`${api.url}/api/health`, { headers })),
    );
    return answers.map(({ status }) => status);
  }

  it('refuses a foreign Host or Origin', async () => {
    const foreign = [
      { Host: 'evil.example' },
      { Host: 'localhost.evil.example' },
      { Host: '192.0.2.7:4200' },
      { Host: 'localhost:4200', Origin: 'http://evil.example' },
      { Host: 'localhost:4200', Origin: 'http://localhost:3000' },
      { Origin: 'null' },
    ];
    const own = [{ Host: 'localhost:4200', Origin: 'http://localhost:4200' }, { Host: '[::1]:4200' }];
    expect(await statusesOf({ host: '127.0.0.1' }, [...foreign, ...own])).toEqual([
      403, 403, 403, 403, 403, 403, 200, 200,
    ]);
  });

  it('answers under its public address, whether or not the proxy passes the Host on', async () => {
    const site = { host: '0.0.0.0', publicUrl: new URL('https://cash.example.org') };
    const Origin = 'https://cash.example.org';
    const headerSets = [
      { Host: 'cash.example.org', Origin },
      { Origin },
      { Host: '192.0.2.7:4200' },
      { Host: 'evil.example' },
    ];
    expect(await statusesOf(site, headerSets)).toEqual([200, 200, 200, 403]);
  });

  it('answers what it cannot read with a problem that names the cause', async () => {
    const { api } = await startTestServer();
    const post = async (body, type = 'application/json') => {
      const answer = await rawRequest(`${api.url}/api/accounts`, {
        method: 'POST',
        headers: { 'Content-Type': type },
        body,
      });
      expect(answer.headers['content-type']).toContain('application/problem+json');
      return `${answer.status} ${JSON.parse(answer.text).code}`;
    };
    for (const body of ['{"name":', '[]', '"Holiday"', 'null'])
      expect(await post(body)).toBe('400 malformed_request');
    expect(await post('{"name":"Holiday"}', 'text/plain')).toBe('400 malformed_request');
    expect(await post(JSON.stringify({ name: 'x'.repeat(10 * 2 ** 20) }))).toBe('413 too_large');
    expect(await api.refusal('GET', '/accounts/%E0')).toBe('400 malformed_request');
    for (const path of ['/nothing', '/accounts/abc', '/accounts/1.5', '/accounts/99999999999']) {
      expect(await api.refusal('GET', path)).toBe('404 not_found');
    }
    expect(await api.get('/accounts')).toEqual([]);
  });

  it('keeps texts and amounts out of the log, and the stack out of the answer', async () => {
    const { api, database, logged } = await startTestServer();
    const bank = await api.addBank('Secret bank');
    await database.withWriteLock((db) => db.execute(sql`DROP TABLE labels`));
    const transaction = {
      date: '2026-03-01',
      description: 'Secret',
      payee: 'Secret',
      amount: 987_654,
      targetId: bank.id,
    };
    const { status, body } = await api.send('POST', '/transactions', transaction);
    await api.send('GET', '/payees?q=Secret');

    expect([status, body.code]).toEqual([500, 'internal_error']);
    expect(JSON.stringify(body)).not.toMatch(/\.[jt]s|labels/);
    expect(logged.length).toBe(2);
    expect(logged.join()).not.toMatch(/secret|987654/i);
    expect(await api.balance(bank)).toBe(0);
  });

  it('serves the page at any address under a strict policy, and its files compressed and for good', async () => {
    const browserDir = scratchFolder();
    writeFileSync(join(browserDir, 'index.html'), '<cash-root ngCspNonce="CSP_NONCE">');
    writeFileSync(join(browserDir, 'main-ABCD1234.js'), 'plain');
    writeFileSync(join(browserDir, 'main-ABCD1234.js.br'), brotliCompressSync('plain'));
    const { api } = await startTestServer({ app: { browserDir } });

    const nonces = new Set();
    for (const path of ['/', '/accounts/7', '/transactions?q=1.5']) {
      const { text, headers } = await rawRequest(api.url + path);
      const [, nonce] = /ngCspNonce="(.+)"/.exec(text);
      expect(headers['content-security-policy']).toContain(
        `script-src 'self';style-src 'self' 'nonce-${nonce}';`,
      );
      nonces.add(nonce);
    }
    expect(nonces.size).toBe(3);

    const { headers } = await rawRequest(`${api.url}/main-ABCD1234.js`, {
      headers: { 'Accept-Encoding': 'gzip, br' },
    });
    expect([headers['content-encoding'], headers['cache-control']]).toEqual([
      'br',
      'public, max-age=31536000, immutable',
    ]);
    expect((await rawRequest(`${api.url}/missing.js`)).status).toBe(404);
  });

  it('describes every route in the OpenAPI document, with references that resolve', async () => {
    const { api } = await startTestServer();
    const document = await api.get('/openapi.json');
    const operations = Object.values(document.paths).flatMap((methods) => Object.values(methods));
    expect(document.openapi).toBe('3.1.0');
    expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(ROUTES.length);

    const referenced = [...JSON.stringify(document).matchAll(/"\$ref":"#\/components\/schemas\/(\w+)"/g)].map(
      ([, name]) => name,
    );
    expect(new Set(referenced)).toEqual(new Set(Object.keys(document.components.schemas)));
    expect(document.components.schemas.NewTransaction.required).toEqual(['date', 'description', 'amount']);
    expect(document.paths['/api/transactions'].get.parameters).toContain(
      jasmine.objectContaining({
        name: 'limit',
        required: false,
        schema: jasmine.objectContaining({ type: 'integer', maximum: 500 }),
      }),
    );
  });
});
