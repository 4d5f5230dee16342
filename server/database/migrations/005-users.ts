import type { Schema } from './schema.js';

export function createUsers(_schema: Schema): Promise<void> {
  return Promise.resolve();
}
