import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from './project.js';

/**
 * @typedef {object} Step
 * @property {string} title
 * @property {string[]} inputs the files that decide the result
 * @property {string} output the folder that the step fills
 * @property {() => Promise<void>} run
 */

/**
 * Runs a step unless its output was made from these very inputs.
 * Contents are compared, not times, which a checkout changes at will.
 * @param {Step} step
 * @returns {Promise<void>}
 */
export async function runIfOutdated({ title, inputs, output, run }) {
  const stampFile = join(root, output, '.made-from');
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(relative(root, file)).update(readFileSync(file));
  const stamp = hash.digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  console.error(`${title}…`);
  rmSync(stampFile, { force: true });
  await run();
  mkdirSync(dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, stamp);
}
