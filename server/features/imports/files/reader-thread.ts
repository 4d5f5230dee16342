// The worker thread behind `readInThread`.
import { parentPort, workerData } from 'node:worker_threads';
import { earlier, later } from '../../../contract/dates.js';
import { MAX_DATE, MAX_JSON_BYTES, MIN_DATE, SAMPLE_ROW_COUNT } from '../../../contract/limits.js';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import type { Statement } from '../../../contract/statements.js';
import type { ReadJob, ReadReply } from './read-in-thread.js';
import { readRemembering } from './read-remembering.js';

const ROWS_IN_CHUNK = 5000;

async function reply({ bytes, context, ifLarge }: ReadJob): Promise<ReadReply> {
  try {
    const file = await readRemembering(bytes, context);
    // To import the rows one by one, the client has to send them all back in one JSON request.
    if (ifLarge !== 'keep' && !fitsRequest(file.statements)) {
      if (ifLarge === 'refuse') return { code: 'too_large', reason: msg('file.tooManyToPreview') };
      file.statements.forEach(cutToSample);
    }
    return { chunks: file.statements.map(takeRows), file };
  } catch (error) {
    if (error instanceof Refusal) return { code: error.code, reason: error.reason };
    throw error;
  }
}

function fitsRequest(statements: readonly Statement[]): boolean {
  let size = 0;
  return statements.every(({ rows }) =>
    rows.every((row) => (size += Buffer.byteLength(JSON.stringify(row)) + 1) <= MAX_JSON_BYTES),
  );
}

function cutToSample(statement: Statement): void {
  const dates = statement.rows.map(({ date }) => date);
  if (dates.length === 0) return;
  statement.extent = {
    count: dates.length,
    from: dates.reduce(earlier, MAX_DATE),
    to: dates.reduce(later, MIN_DATE),
  };
  statement.rows = statement.rows.slice(0, SAMPLE_ROW_COUNT);
}

/** Empties the statement as it goes, so that the rows are never in memory twice. */
function takeRows({ rows }: Statement): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  while (rows.length > 0) chunks.push(new TextEncoder().encode(JSON.stringify(rows.splice(-ROWS_IN_CHUNK))));
  return chunks.reverse();
}

const answer = await reply(workerData as ReadJob);
parentPort?.postMessage(
  answer,
  'chunks' in answer ? answer.chunks.flat().map(({ buffer }) => buffer as ArrayBuffer) : [],
);
