import type { Schema } from './schema.js';

export function createImports(_schema: Schema): Promise<void> {
  return Promise.resolve();
}
