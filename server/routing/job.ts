import type { Context } from './route.js';

/** Work that a server does by itself: at its start, and then again and again. Several servers may run it at once. */
export interface Job {
  readonly name: string;
  readonly everyMs: number;
  readonly run: (context: Context) => Promise<unknown>;
}
