import { USER_MODELS } from '../../database/models/index.js';
import { identifier, sql } from '../../database/sql.js';
import { ApiClient } from '../../testing/api-client.js';
import { runCash } from '../../testing/cash-command.js';
import { rawRequest } from '../../testing/raw-request.js';
import { startTestServer } from '../../testing/test-server.js';
import { countAttempt } from './attempts.js';
import { checkCredentials, startSession } from './sessions.js';
import { setPassword } from './users.js';

const OWNER = { name: 'Owner', password: 'correct horse' };
const PARTNER = { name: 'Partner', password: 'battery staple' };

const withCookieOf = (api, answer) =>
  new ApiClient(api.url, { Cookie: answer.headers.get('Set-Cookie').split(';')[0] });
const signIn = async (api, credentials) => withCookieOf(api, await api.send('POST', '/session', credentials));
const withToken = (api, { secret }) => new ApiClient(api.url, { Authorization: `Bearer ${secret}` });

async function startWithUser(options = {}) {
  const server = await startTestServer(options);
  return { ...server, owner: withCookieOf(server.api, await server.api.send('POST', '/users', OWNER)) };
}

async function operationsOf(api) {
  const { paths } = await api.get('/openapi.json');
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [
      method.toUpperCase(),
      path.replace('/api', '').replace(/{\w+}/g, '1'),
    ]),
  );
}

describe('Signing in', () => {
  it('is not needed until there is a user, and then for every route but health and signing in', async () => {
    const { api } = await startTestServer();
    const operations = await operationsOf(api);
    expect(await api.get('/session')).toEqual({ user: null });
    await api.post('/users', OWNER);

    const strangers = [
      api,
      withToken(api, { secret: 'cash_guess' }),
      new ApiClient(api.url, { Cookie: 'cash_session=guess' }),
    ];
    for (const stranger of strangers) {
      const open = [];
      for (const [method, path] of [...operations, ['GET', '/no-such-route']]) {
        if ((await stranger.refusal(method, path)) !== '401 sign_in_required') open.push(`${method} ${path}`);
      }
      expect(open).toEqual(['GET /health', 'POST /session']);
    }
  });

  it('takes the name in any case, and answers a wrong name like a wrong password', async () => {
    const { api } = await startWithUser();
    const member = await signIn(api, { ...OWNER, name: 'OWNER' });
    expect((await member.get('/session')).user.name).toBe('Owner');

    const wrongPassword = await api.send('POST', '/session', { ...OWNER, password: 'wrong' });
    const wrongName = await api.send('POST', '/session', { ...OWNER, name: 'Nobody' });
    expect(wrongPassword.status).toBe(401);
    expect(wrongPassword.headers.get('Set-Cookie')).toBeNull();
    expect(wrongName.body).toEqual(wrongPassword.body);
  });

  it('sets a cookie that scripts and other sites cannot use, and that is Secure behind HTTPS', async () => {
    const cookieOf = async (options) =>
      (await (await startTestServer(options)).api.send('POST', '/users', OWNER)).headers.get('Set-Cookie');
    expect(await cookieOf({})).toMatch(/; HttpOnly; SameSite=Strict$/);
    const site = { host: '127.0.0.1', publicUrl: new URL('https://cash.example.org') };
    expect(await cookieOf({ app: { site } })).toMatch(/; HttpOnly; Secure; SameSite=Strict$/);
  });

  it('ends a session on signing out, after 30 days, and when the password changes', async () => {
    const { api, owner, clock } = await startWithUser();
    const leaving = await signIn(api, OWNER);
    await leaving.delete('/session');
    expect(await leaving.refusal('GET', '/book')).toBe('401 sign_in_required');

    const change = { currentPassword: OWNER.password, password: 'another one' };
    expect(await owner.refusal('PUT', '/session/password', { ...change, currentPassword: 'no' })).toBe(
      '422 invalid_field',
    );
    const renewed = withCookieOf(
      api,
      await (await signIn(api, OWNER)).send('PUT', '/session/password', change),
    );
    expect(await owner.refusal('GET', '/book')).toBe('401 sign_in_required');
    expect(await api.refusal('POST', '/session', OWNER)).toBe('401 sign_in_required');

    clock.now = new Date('2026-04-14T11:59:59Z');
    expect((await renewed.send('GET', '/book')).status).toBe(200);
    clock.now = new Date('2026-04-14T12:00:00Z');
    expect(await renewed.refusal('GET', '/book')).toBe('401 sign_in_required');
  });

  it('allows five wrong passwords in a quarter of an hour, even if they come at once', async () => {
    const { api, clock } = await startWithUser();
    await signIn(api, OWNER);
    const guesses = Array.from({ length: 9 }, () =>
      api.send('POST', '/session', { ...OWNER, password: 'guess' }),
    );
    expect((await Promise.all(guesses)).map(({ status }) => status).sort()).toEqual([
      401, 401, 401, 401, 401, 429, 429, 429, 429,
    ]);
    expect(await api.refusal('POST', '/session', OWNER)).toBe('429 too_many_attempts');
    const claimingAnotherAddress = new ApiClient(api.url, { 'X-Forwarded-For': '192.0.2.1' });
    expect(await claimingAnotherAddress.refusal('POST', '/session', OWNER)).toBe('429 too_many_attempts');

    clock.now = new Date('2026-03-15T12:15:00Z');
    expect((await api.send('POST', '/session', OWNER)).status).toBe(201);
  });

  it('limits one address over many names, and one name over many addresses', async () => {
    const { database } = await startTestServer();
    const countAllowed = async (attemptOf) => {
      const outcomes = await Promise.allSettled(
        Array.from({ length: 55 }, (_, index) => countAttempt(database, attemptOf(index))),
      );
      return outcomes.filter(({ status }) => status === 'fulfilled').length;
    };
    expect(await countAllowed((index) => ({ name: `Name ${index}`, address: '192.0.2.200' }))).toBe(25);
    expect(await countAllowed((index) => ({ name: 'Owner', address: `192.0.2.${index}` }))).toBe(50);
  });

  it('starts no session with a password that was changed while it was being checked', async () => {
    const { database } = await startWithUser();
    const checked = await checkCredentials(database, OWNER, '192.0.2.1');
    await setPassword(database, checked, 'another one');
    await expectAsync(startSession(database, checked)).toBeRejectedWith(
      jasmine.objectContaining({ code: 'sign_in_required' }),
    );
  });

  it('keeps no password, session or token in the database as it is', async () => {
    const { owner, database } = await startWithUser();
    const token = await owner.post('/tokens', { name: 'Script' });
    const stored = await database.read(async (db) => {
      const rows = [];
      for (const { tableName: name } of USER_MODELS)
        rows.push(await db.select(sql`SELECT * FROM ${identifier(name)}`));
      return JSON.stringify(rows);
    });
    expect(stored).toContain('scrypt$32768$8$3$');
    for (const secret of [OWNER.password, token.secret, owner.headers.Cookie.split('=')[1]])
      expect(stored).not.toContain(secret);
  });

  it('refuses a forwarded request while there is no user', async () => {
    const { api } = await startTestServer();
    expect(
      (await rawRequest(`${api.url}/api/book`, { headers: { 'X-Forwarded-For': '192.0.2.1' } })).status,
    ).toBe(403);
  });
});

describe('A household', () => {
  it('shares the book, while the history says who did what and each undoes their own', async () => {
    const { api, owner } = await startWithUser();
    await owner.post('/users', PARTNER);
    const partner = await signIn(api, PARTNER);
    await owner.addPot('Holiday');
    await partner.addPot('Bike');
    await owner.post('/undo');

    expect((await partner.get('/accounts')).map(({ name }) => name)).toEqual(['Bike']);
    expect((await partner.get('/changes')).items.map(({ author }) => author)).toEqual([
      'Owner',
      'Partner',
      'Owner',
    ]);
  });

  it('refuses a taken name and a short password, and removes anybody but the last user', async () => {
    const { api, owner } = await startWithUser();
    expect(await owner.refusal('POST', '/users', { ...PARTNER, name: 'owner' })).toBe('409 name_taken');
    expect(await owner.refusal('POST', '/users', { ...PARTNER, password: 'short' })).toBe(
      '422 invalid_field',
    );

    const { id } = await owner.post('/users', PARTNER);
    const partner = await signIn(api, PARTNER);
    const script = withToken(api, await partner.post('/tokens', { name: 'Script' }));
    await owner.delete(`/users/${id}`);
    expect(await partner.refusal('GET', '/book')).toBe('401 sign_in_required');
    expect(await script.refusal('GET', '/book')).toBe('401 sign_in_required');
    const [last] = await owner.get('/users');
    expect(await owner.refusal('DELETE', `/users/${last.id}`)).toBe('403 forbidden');
  });

  it('lets only one of two strangers become the first user', async () => {
    const { api } = await startTestServer();
    const answers = await Promise.all([
      api.send('POST', '/users', OWNER),
      api.send('POST', '/users', PARTNER),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 401]);
  });
});

describe('An API token', () => {
  it('acts as its user until its own user revokes it, and cannot manage users or tokens', async () => {
    const { api, owner } = await startWithUser();
    const token = await owner.post('/tokens', { name: 'Script' });
    const script = withToken(api, token);
    await script.addPot('Holiday');
    expect((await script.get('/changes')).items[0].author).toBe('Owner');
    expect(await script.refusal('POST', '/tokens', { name: 'Another' })).toBe('403 forbidden');
    expect(await script.refusal('POST', '/users', PARTNER)).toBe('403 forbidden');

    await owner.post('/users', PARTNER);
    const partner = await signIn(api, PARTNER);
    expect(await partner.get('/tokens')).toEqual([]);
    expect(await partner.refusal('DELETE', `/tokens/${token.id}`)).toBe('404 not_found');
    await owner.delete(`/tokens/${token.id}`);
    expect(await script.refusal('GET', '/book')).toBe('401 sign_in_required');
  });

  it('can be limited to reading and previewing', async () => {
    const { api, owner } = await startWithUser();
    const reader = withToken(api, await owner.post('/tokens', { name: 'Dashboard', readOnly: true }));
    const allowed = [];
    for (const [method, path] of await operationsOf(reader)) {
      if (method !== 'GET' && (await reader.refusal(method, path)) !== '403 forbidden') allowed.push(path);
    }
    expect(allowed).toContain('/transactions/preview');
    expect(allowed.filter((path) => !path.endsWith('/preview'))).toEqual(['/imports/read', '/session']);
  });
});

describe('cash user', () => {
  it('adds, lists, resets and removes users beside a running server', async () => {
    const { api, book } = await startTestServer();
    const cash = (args, input = '') => runCash(['user', ...args], book.env, input);
    expect(await cash([])).toEqual({
      exitCode: 0,
      stdout: '',
      stderr: jasmine.stringContaining('no users yet'),
    });
    expect(await cash(['rename'])).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: 'There is no command "user rename"; "cash user --help" names them.\n',
    });
    expect(await cash(['add', 'Owner'], 'short\n')).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: 'password: Use a password of at least 8 characters.\n',
    });
    expect((await cash(['add', 'Owner'], `${OWNER.password}\r\n`)).stdout).toBe('Added the user Owner.\n');
    const owner = await signIn(api, OWNER);
    await owner.post('/users', PARTNER);

    await cash(['password', 'owner'], 'a new password');
    expect(await owner.refusal('GET', '/book')).toBe('401 sign_in_required');
    expect((await api.send('POST', '/session', { name: 'Owner', password: 'a new password' })).status).toBe(
      201,
    );
    await cash(['remove', 'Partner']);
    expect((await cash(['list'])).stdout).toBe('Owner\n');
    expect((await cash([])).stdout).toBe('Owner\n');
  });
});
