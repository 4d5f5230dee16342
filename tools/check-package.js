// Installs the packed tarball outside the checkout, and checks that it serves the app and holds nothing else.
// With --git, it installs from the checkout's git URL instead, which builds from the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startCash } from './lib/cash-process.js';
import { npmCommand, root } from './lib/project.js';

const DEVELOPMENT_ONLY = /^(@angular|@ngrx|@playwright|karma|jasmine|ng-mocks|eslint|typescript|esbuild)/;

/**
 * @param {string} cwd
 * @param {...string} args
 * @returns {string}
 */
function npm(cwd, ...args) {
  return execFileSync(process.execPath, [npmCommand(), ...args], { cwd, encoding: 'utf8' });
}

const folder = mkdtempSync(join(tmpdir(), 'cash-package-'));
try {
  const fromGit = process.argv.includes('--git');
  if (!fromGit) npm(root, 'pack', '--silent', '--pack-destination', folder);
  const source = fromGit ? `git+${pathToFileURL(root).href}` : `./${readdirSync(folder)[0]}`;
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', '--no-audit', '--no-fund', source);

  const packages = readdirSync(join(folder, 'node_modules'));
  const files = readdirSync(join(folder, 'node_modules/cash'), { recursive: true, encoding: 'utf8' });
  assert.deepEqual(
    packages.filter((name) => DEVELOPMENT_ONLY.test(name)),
    [],
  );
  assert.deepEqual(
    files.filter((name) => /\.(ts|map|spec\.js)$|testing|fixtures/.test(name)),
    [],
  );
  assert.match(npm(folder, 'exec', '--no', '--', 'cash', '--version'), /^\d+\.\d+\.\d+/);

  const cash = await startCash(
    { CASH_DATA_DIR: join(folder, 'data') },
    [],
    join(folder, 'node_modules/cash'),
  );
  try {
    const page = await (await fetch(`${cash.url}/accounts`)).text();
    const [, script] = /src="(main-\w+\.js)"/.exec(page) ?? [];
    assert.equal((await fetch(`${cash.url}/${script}`)).status, 200);
    // A search also needs the worker thread's file.
    assert.deepEqual(await (await fetch(`${cash.url}/api/entries/summary?q=rent`)).json(), {
      count: 0,
      sum: 0,
    });
  } finally {
    await cash.stop();
  }
  console.log(
    `The package serves the app, with ${files.length} files and ${packages.length} folders of dependencies.`,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
