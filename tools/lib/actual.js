import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npmCommand, root } from './project.js';

/** Actual and the Node that it needs are no dependencies of cash, so they get a scratch folder. */
const PEERS = join(root, '.build', 'peers');
const PACKAGES = {
  dependencies: { '@actual-app/api': '26.10.0', node: '22' },
  allowScripts: { node: true },
};

/**
 * Runs a script of the project where it can require `@actual-app/api`, which is installed on first use.
 * @param {string} script
 * @param {string[]} args
 * @returns {void}
 */
export function runWithActual(script, args) {
  const node = join(PEERS, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (!existsSync(node)) {
    mkdirSync(PEERS, { recursive: true });
    writeFileSync(join(PEERS, 'package.json'), JSON.stringify(PACKAGES));
    execFileSync(process.execPath, [npmCommand(), 'install', '--no-audit', '--no-fund'], {
      cwd: PEERS,
      stdio: 'ignore',
    });
  }
  execFileSync(node, [join(root, script), ...args], { cwd: PEERS, stdio: ['ignore', 'ignore', 'inherit'] });
}
