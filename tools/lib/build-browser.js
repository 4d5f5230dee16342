import { readFileSync, writeFileSync } from 'node:fs';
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
      if (!(await runNode([ANGULAR_CLI, 'build']))) stop('The app could not be built.');
      listFiles(OUTPUT)
        .filter((file) => /\.(js|css|svg)$/.test(file))
        .forEach(compress);
    },
  });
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
