import { msg } from '../../../contract/message.js';
import { runInThread } from '../../../formats/threads.js';
import type { FileContext, ReadFile } from './read-remembering.js';

export interface ReadJob {
  readonly bytes: Uint8Array;
  readonly context: FileContext;
  /** What to do with more rows than one request can hold. */
  readonly ifLarge: 'refuse' | 'sample' | 'keep';
}

export function readInThread(job: ReadJob): Promise<ReadFile> {
  return runInThread({
    script: new URL('./reader-thread.js', import.meta.url),
    job,
    longListsOf: ({ statements }: ReadFile) => statements.map(({ rows }) => rows),
    tooMuch: msg('file.tooMuchAtOnce'),
  });
}
