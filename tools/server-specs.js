// Runs the server's specs. Arguments narrow them to the files whose path holds one of the words.
import ParallelRunner from 'jasmine/parallel';
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { compileServer, listServerCode } from './lib/build-server.js';
import { listFiles, root } from './lib/project.js';
import { saveTally } from './lib/tally.js';

const OUTPUT = '.build/server';
const words = process.argv.slice(2);

rmSync(join(root, OUTPUT), { recursive: true, force: true });
await compileServer(listServerCode(), OUTPUT);

const runner = new ParallelRunner({ numWorkers: Math.min(availableParallelism(), 4) });
runner.exitOnCompletion = false;
runner.loadConfig({ failSpecWithNoExpectations: true });
runner.addHelperFile(join(root, OUTPUT, 'testing/set-up.js'));

listFiles(OUTPUT)
  .filter((file) => file.endsWith('.spec.js'))
  .filter((file) => words.length === 0 || words.some((word) => file.includes(word, root.length)))
  .forEach((file) => runner.addSpecFile(file));

const tally = { passed: 0, failed: 0 };
runner.addReporter({
  reporterCapabilities: { parallel: true },
  specDone({ status }) {
    if (status === 'passed' || status === 'failed') tally[status] += 1;
  },
});
const { overallStatus } = await runner.execute();
saveTally('server', tally);
process.exit(overallStatus === 'passed' ? 0 : 1);
