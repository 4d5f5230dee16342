import { chmodSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { CASH_COMMAND, listFiles, root } from './project.js';
import { runIfOutdated } from './step.js';

/**
 * @param {string} file
 * @returns {boolean}
 */
export const isTestCode = (file) =>
  file.endsWith('.spec.ts') || file.includes(`${sep}testing${sep}`, root.length - 1);

/** @returns {string[]} */
export const listServerCode = () => listFiles('server').filter((file) => file.endsWith('.ts'));

/**
 * Strips the types, file by file. `npm run typecheck` is what checks them.
 * @param {string[]} files
 * @param {string} output
 * @returns {Promise<void>}
 */
export async function compileServer(files, output) {
  const { build } = await import('esbuild');
  await build({
    entryPoints: files,
    outbase: join(root, 'server'),
    outdir: join(root, output),
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    sourcemap: files.some(isTestCode),
  });
}

/** @returns {Promise<void>} */
export async function buildServer() {
  const sources = listServerCode().filter((file) => !isTestCode(file));
  const output = 'dist/server';
  await runIfOutdated({
    title: 'Building the server',
    inputs: [...sources, ...listFiles('package-lock.json')],
    output,
    async run() {
      rmSync(join(root, output), { recursive: true, force: true });
      await compileServer(sources, output);
      chmodSync(join(root, CASH_COMMAND), 0o755);
    },
  });
}
