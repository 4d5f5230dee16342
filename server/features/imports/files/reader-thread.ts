// The worker thread behind `readInThread`.
import { earlier, later } from '../../../contract/dates.js';
import { MAX_DATE, MAX_JSON_BYTES, MIN_DATE, SAMPLE_ROW_COUNT } from '../../../contract/limits.js';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import type { Statement } from '../../../contract/statements.js';
import { answerFromThread } from '../../../formats/threads.js';
import type { ReadJob } from './read-in-thread.js';
import { type ReadFile, readRemembering } from './read-remembering.js';

await answerFromThread(read, ({ statements }) => statements.map(({ rows }) => rows));

async function read({ bytes, context, ifLarge }: ReadJob): Promise<ReadFile> {
  const file = await readRemembering(bytes, context);
  // To import the rows one by one, the client has to send them all back in one JSON request.
  if (ifLarge !== 'keep' && !fitsRequest(file.statements)) {
    if (ifLarge === 'refuse') throw new Refusal('too_large', msg('file.tooManyToPreview'));
    file.statements.forEach(cutToSample);
  }
  return file;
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
