import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runWithActual } from '../lib/actual.js';

/**
 * @param {number} size
 * @param {string} folder for Actual's data
 * @returns {Promise<import('./timing.js').Figures>}
 */
export async function measureActual(size, folder) {
  console.error(`Measuring ${size} transactions in Actual…`);
  runWithActual('tools/bench/actual-process.js', [String(size), folder]);
  return JSON.parse(readFileSync(join(folder, 'actual.json'), 'utf8'));
}
