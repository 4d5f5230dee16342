import { createHash, randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { isTestCode } from './build-server.js';
import { ANGULAR_CLI, listFiles, runNode, stop } from './project.js';
import { runIfOutdated } from './step.js';

const OUTPUT = 'dist/browser';
const INPUTS = ['src', 'server/contract', 'angular.json', 'tsconfig.json', 'package-lock.json'];

/** @returns {Promise<void>} */
export async function buildBrowser() {
  await runIfOutdated({
    title: 'Building the app',
    inputs: INPUTS.flatMap(listFiles).filter((file) => !isTestCode(file)),
    output: OUTPUT,
    async run() {
      // Without this, the first page comes in some sixty files, each of which costs the browser time.
      process.env.NG_BUILD_OPTIMIZE_CHUNKS = 'true';
      if (!(await runNode([ANGULAR_CLI, 'build', '--named-chunks']))) stop('The app could not be built.');
      const files = listFiles(OUTPUT);
      files.filter((file) => /^(main|balance-chart)-.*\.js$/.test(basename(file))).forEach(haveCompiledEarly);
      fixNonce();
      rehashForWorker();
      files.filter((file) => /\.(js|css|svg)$/.test(file)).forEach(compress);
    },
  });
}

/**
 * Most of such a file runs at once. With V8's hint, it is compiled in another thread while it arrives.
 * @param {string} file
 * @returns {void}
 */
function haveCompiledEarly(file) {
  writeFileSync(file, `//# allFunctionsCalledOnLoad\n${readFileSync(file, 'utf8')}`);
}

/**
 * The service worker keeps one copy of the page and checks its hash, so that copy needs a nonce that stays.
 * @returns {void}
 */
function fixNonce() {
  const page = join(OUTPUT, 'index.html');
  writeFileSync(page, readFileSync(page, 'utf8').replaceAll('CSP_NONCE', randomBytes(16).toString('hex')));
}

/**
 * The worker refuses a file that differs from its hash, and the steps above have changed some.
 * @returns {void}
 */
function rehashForWorker() {
  const file = join(OUTPUT, 'ngsw.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  for (const path of Object.keys(manifest.hashTable))
    manifest.hashTable[path] = createHash('sha1')
      .update(readFileSync(join(OUTPUT, path)))
      .digest('hex');
  writeFileSync(file, JSON.stringify(manifest));
}

/**
 * Compressing here spares the server doing it for each request.
 * @param {string} file
 * @returns {void}
 */
function compress(file) {
  const content = readFileSync(file);
  writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
  writeFileSync(`${file}.br`, brotliCompressSync(content));
}
