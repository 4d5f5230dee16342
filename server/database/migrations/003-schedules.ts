import type { Schema } from './schema.js';

export function createSchedules(_schema: Schema): Promise<void> {
  return Promise.resolve();
}
