import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CASH_COMMAND, root } from './lib/project.js';

await import('./build.js');

// The server runs in this process, so that Ctrl+C and other signals reach it directly.
process.argv.splice(2, 0, 'serve');
await import(pathToFileURL(join(root, CASH_COMMAND)).href);
