import type { Context } from './route.js';

/** Work that a server does by itself: at its start, and then again and again. Several servers may run it at once. */
export interface Job {
  readonly name: string;
  readonly everyMs: number;
  /** The signal says that the server is stopping, and long work should give up. */
  readonly run: (context: Context, signal: AbortSignal) => Promise<unknown>;
}
