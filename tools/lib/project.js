import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const ANGULAR_CLI = 'node_modules/@angular/cli/bin/ng.js';
export const CASH_COMMAND = 'dist/server/cli/main.js';

/**
 * The files at or below a path of the project, as absolute paths in a fixed order.
 * @param {string} path
 * @returns {string[]}
 */
export function listFiles(path) {
  const start = join(root, path);
  if (!existsSync(start)) return [];
  if (statSync(start).isFile()) return [start];
  return readdirSync(start, { recursive: true, encoding: 'utf8' })
    .map((name) => join(start, name))
    .filter((file) => statSync(file).isFile())
    .sort();
}

/**
 * Starts Node itself, since a shell or a `.cmd` shim would differ between systems.
 * @param {string[]} args
 * @returns {import('node:child_process').ChildProcess}
 */
export function startNode(args) {
  return spawn(process.execPath, args, { cwd: root, stdio: 'inherit' });
}

/**
 * @param {string[]} args
 * @returns {Promise<boolean>} whether the program succeeded
 */
export async function runNode(args) {
  const [exitCode] = await once(startNode(args), 'exit');
  return exitCode === 0;
}

/**
 * @param {string} sentence
 * @returns {never}
 */
export function stop(sentence) {
  console.error(sentence);
  process.exit(1);
}

/** @returns {string} the script of the npm that started this tool */
export function npmCommand() {
  return process.env.npm_execpath ?? stop('Run this through npm, as in "npm start".');
}
