import { setFlagsFromString } from 'node:v8';

const LARGE_FILE_BYTES = 4 * 1024 * 1024;
const GROWTH_PERCENT = 8;

let running = 0;

/**
 * On a machine with much memory, V8 lets the heap grow to four times what is in use before it collects garbage.
 * While a large file is worked on, it collects sooner.
 */
export async function withTightHeap<Result>(byteCount: number, work: () => Promise<Result>): Promise<Result> {
  if (byteCount < LARGE_FILE_BYTES) return work();
  if (running++ === 0) setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
  try {
    return await work();
  } finally {
    if (--running === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}
