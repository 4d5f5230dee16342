// Serves the app on port 4200 and the API behind it on 4201, and reloads each when its code changes.
import { watch } from 'node:fs';
import { join } from 'node:path';
import { compileServer, isTestCode, listServerCode } from './lib/build-server.js';
import { install } from './lib/install.js';
import { ANGULAR_CLI, root, startNode } from './lib/project.js';

const OUTPUT = '.build/dev';

/** @returns {Promise<void>} */
const compile = () =>
  compileServer(
    listServerCode().filter((file) => !isTestCode(file)),
    OUTPUT,
  );

await install();
await compile();
// esbuild has printed what is wrong, and the next save tries again.
watch(join(root, 'server'), { recursive: true }, () => void compile().catch(() => undefined));

// Unfinished code should not touch the book that its author lives by.
process.env.CASH_DATA_DIR ??= join(root, '.build', 'dev-data');
const children = [
  startNode(['--watch', `${OUTPUT}/cli/main.js`, 'serve', '--port', '4201', ...process.argv.slice(2)]),
  startNode([ANGULAR_CLI, 'serve']),
];

/** @returns {void} */
function stopAll() {
  children.forEach((child) => child.kill());
  process.exit();
}
children.forEach((child) => child.on('exit', stopAll));
process.on('SIGINT', stopAll).on('SIGTERM', stopAll);
