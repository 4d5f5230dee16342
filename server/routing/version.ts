import { createRequire } from 'node:module';

// The package refers to itself by name, which works from any folder of any build.
export const { version: VERSION } = createRequire(import.meta.url)('cash/package.json') as {
  version: string;
};
