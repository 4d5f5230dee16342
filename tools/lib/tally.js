import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

/** @typedef {{ passed: number, failed: number }} Tally */

const FOLDER = join(root, '.build', 'tallies');

/**
 * Leaves a test runner's counts for `npm test` to add up.
 * @param {string} suite
 * @param {Tally} tally
 * @returns {void}
 */
export function saveTally(suite, tally) {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, suite), JSON.stringify(tally));
}

/**
 * @param {string} suite
 * @returns {Tally}
 */
export function takeTally(suite) {
  const file = join(FOLDER, suite);
  if (!existsSync(file)) return { passed: 0, failed: 0 };
  const tally = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(file);
  return tally;
}
