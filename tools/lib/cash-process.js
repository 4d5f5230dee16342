import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CASH_COMMAND, root } from './project.js';

/**
 * @typedef {object} RunningCash
 * @property {string} url
 * @property {number} pid
 * @property {() => Promise<void>} stop
 */

/**
 * The environment with these settings of cash and no others, so that a tool never reaches a real book.
 * @param {Record<string, string>} settings
 * @returns {NodeJS.ProcessEnv}
 */
export function environmentWith(settings) {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('CASH_'))),
    ...settings,
  };
}

/**
 * Starts the built `cash serve` on a free port, and waits until it is ready.
 * @param {Record<string, string>} settings
 * @param {string[]} [flags]
 * @param {string} [packageFolder]
 * @returns {Promise<RunningCash>}
 */
export async function startCash(settings, flags = [], packageFolder = root) {
  const child = spawn(
    process.execPath,
    [join(packageFolder, CASH_COMMAND), 'serve', '--port', '0', ...flags],
    {
      env: environmentWith(settings),
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const ended = once(child, 'exit');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
  const [url] = /http:\S+/.exec(String(line)) ?? [];
  if (!url || !child.pid) throw new Error('cash did not start.');
  return {
    url,
    pid: child.pid,
    async stop() {
      child.kill();
      await ended;
    },
  };
}

/**
 * @param {number} pid
 * @returns {number} NaN on a system that does not tell
 */
export function peakMegabytes(pid) {
  const status = `/proc/${pid}/status`;
  return existsSync(status) ? Number(/VmHWM:\s+(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]) / 1024 : NaN;
}
