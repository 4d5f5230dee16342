// `npm test` runs every suite; `npm test -- SUITE [ARGUMENT…]` runs one and hands its runner the arguments.
import { buildBrowser } from './lib/build-browser.js';
import { buildServer } from './lib/build-server.js';
import { install } from './lib/install.js';
import { ANGULAR_CLI, runNode, stop } from './lib/project.js';
import { takeTally } from './lib/tally.js';

/** @type {Record<string, (args: string[]) => Promise<boolean>>} */
const SUITES = {
  server: (args) => runNode(['tools/server-specs.js', ...args]),
  browser: (args) => runNode([ANGULAR_CLI, 'test', ...args]),
  async e2e(args) {
    await buildServer();
    await buildBrowser();
    return runNode(['node_modules/@playwright/test/cli.js', 'test', '--config', 'e2e', ...args]);
  },
};

const [chosen, ...args] = process.argv.slice(2);
if (chosen && !(chosen in SUITES)) stop(`Choose one of these suites: ${Object.keys(SUITES).join(', ')}.`);
await install();

const total = { passed: 0, failed: 0 };
for (const [suite, run] of Object.entries(SUITES)) {
  if (chosen && chosen !== suite) continue;
  console.log(`\nRunning the ${suite} suite`);
  const succeeded = await run(args);
  const { passed, failed } = takeTally(suite);
  total.passed += passed;
  // A runner that broke or found nothing to run counts as a failure, though no test failed.
  total.failed += succeeded && passed > 0 ? failed : Math.max(failed, 1);
}

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
