import { once } from 'node:events';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { MigrationModel } from '../database/models/migration.js';
import { runCash, serveCash } from '../testing/cash-command.js';
import { afterSpec, scratchBook, scratchFolder } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';

async function expectOneSentence(run, pattern) {
  const { exitCode, stdout, stderr } = await run;
  expect([exitCode, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^[^\n]+\.\n$/);
  expect(stderr).toMatch(pattern);
}

async function takePort(onConnection = undefined) {
  const server = createServer(onConnection).listen({ port: 0, host: '127.0.0.1', exclusive: true });
  await once(server, 'listening');
  afterSpec(() => server.close());
  return server.address().port;
}

describe('cash serve', () => {
  it('creates a book that only its owner can read, and keeps it over a restart', async () => {
    const dataDir = join(scratchFolder(), 'new', 'folder');
    const first = await serveCash({ CASH_DATA_DIR: dataDir });
    await first.api.addBank('Checking', 1000);
    if (process.platform !== 'win32') {
      for (const name of ['.', ...readdirSync(dataDir)])
        expect(statSync(join(dataDir, name)).mode & 0o077)
          .withContext(name)
          .toBe(0);
    }
    first.child.kill();
    await first.ended;

    const second = await serveCash({ CASH_DATA_DIR: dataDir, CASH_PUBLIC_URL: '' });
    expect((await second.api.get('/book')).realTotal).toBe(1000);
  });

  it('serves a sample book with --demo, and touches no real one', async () => {
    const dataDir = scratchFolder();
    const { api } = await serveCash({ CASH_DATA_DIR: dataDir, CASH_DATABASE_URL: 'not even a URL' }, [
      '--demo',
    ]);
    expect((await api.get('/book')).transactionCount).toBeGreaterThan(1000);
    expect(readdirSync(dataDir)).toEqual([]);
  });

  describe('stops with one sentence', () => {
    it('on a taken port', async () => {
      const port = await takePort();
      await expectOneSentence(runCash([], { CASH_PORT: String(port) }), `Port ${port} is taken`);
    });

    it('on a folder that it cannot write to', async () => {
      const file = join(scratchFolder(), 'file');
      writeFileSync(file, '');
      await expectOneSentence(
        runCash(['serve'], { CASH_DATA_DIR: join(file, 'data') }),
        /cannot write to .*CASH_DATA_DIR/,
      );
    });

    it('on a file that is no database', async () => {
      const { env, location } = await scratchBook({ onMysql: false });
      writeFileSync(location.file, 'These are not the pages of a database. '.repeat(50));
      await expectOneSentence(runCash(['serve'], env), /damaged or is not a cash book/);
    });

    it('on a database server that does not answer, without showing the password', async () => {
      const port = await takePort((socket) => socket.destroy());
      const run = runCash(['serve'], { CASH_DATABASE_URL: `mysql://me:hunter2@127.0.0.1:${port}/cash` });
      await expectOneSentence(run, `^The database server at 127.0.0.1:${port} cannot be reached`);
      expect((await run).stderr).not.toContain('hunter2');
    });

    it('on a book from a newer version', async () => {
      const { book, database } = await startTestServer();
      await database.withWriteLock((db) => db.bulkInsert(MigrationModel, [{ name: '999-future' }]));
      await expectOneSentence(runCash(['serve'], book.env), /newer version of cash/);
    });

    it('on any other address than loopback while there is no user', async () => {
      await expectOneSentence(runCash(['serve', '--host', '0.0.0.0', '--port', '0']), /cash user add/);
      await expectOneSentence(
        runCash(['serve', '--port', '0'], { CASH_PUBLIC_URL: 'https://cash.example.org' }),
        /cash user add/,
      );
    });

    it('on a wrong command, flag or setting', async () => {
      await expectOneSentence(runCash(['serv']), /no command "serv"/);
      await expectOneSentence(runCash(['serve', '--prot', '1']), /Unknown option '--prot'/);
      await expectOneSentence(runCash(['serve', '--port', 'http']), /A port is a number/);
      await expectOneSentence(
        runCash(['serve'], { CASH_DATABASE_URL: 'postgres://host/cash' }),
        /must look like mysql:/,
      );
    });
  });
});

describe('cash', () => {
  it('has a version, and help with an example for every command', async () => {
    expect((await runCash(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    const commands = [
      ...(await runCash(['--help'])).stdout.split('Commands:')[1].matchAll(/^ {2}(?!help|cash)([a-z-]+) /gm),
    ].map(([, name]) => name);
    expect(commands.sort()).toEqual([
      'backup',
      'duplicates',
      'export',
      'fetch',
      'import',
      'import-book',
      'read',
      'restore',
      'serve',
      'user',
      'verify',
    ]);
    for (const command of commands)
      expect((await runCash([command, '--help'])).stdout).toMatch(`Examples?:\n.*cash ${command}`);
  });
});
