import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npmCommand, root } from '../lib/project.js';

/** Actual and the Node that it needs are no dependencies of cash, so they get a scratch folder. */
const PEERS = join(root, '.build', 'peers');
const PACKAGES = {
  dependencies: { '@actual-app/api': '26.10.0', node: '22' },
  allowScripts: { node: true },
};

/**
 * @param {number} size
 * @param {string} folder for Actual's data
 * @returns {Promise<import('./timing.js').Figures>}
 */
export async function measureActual(size, folder) {
  const node = join(PEERS, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (!existsSync(node)) {
    mkdirSync(PEERS, { recursive: true });
    writeFileSync(join(PEERS, 'package.json'), JSON.stringify(PACKAGES));
    execFileSync(process.execPath, [npmCommand(), 'install', '--no-audit', '--no-fund'], {
      cwd: PEERS,
      stdio: 'ignore',
    });
  }
  console.error(`Measuring ${size} transactions in Actual…`);
  const args = [join(root, 'tools/bench/actual-process.js'), String(size), folder];
  execFileSync(node, args, { cwd: PEERS, stdio: ['ignore', 'ignore', 'inherit'] });
  return JSON.parse(readFileSync(join(folder, 'actual.json'), 'utf8'));
}
