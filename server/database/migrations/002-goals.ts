import type { Schema } from './schema.js';

export function createGoals(_schema: Schema): Promise<void> {
  return Promise.resolve();
}
