import { listFiles, npmCommand, runNode, stop } from './project.js';
import { runIfOutdated } from './step.js';

const packagesStep = () => ({ inputs: listFiles('package-lock.json'), output: 'node_modules' });

/**
 * Notes that npm has just installed the packages, so that the next command does not do it again.
 * @returns {Promise<void>}
 */
export function noteInstalled() {
  return runIfOutdated({ ...packagesStep(), title: 'Noting the packages', run: () => Promise.resolve() });
}

/** @returns {Promise<void>} */
export async function install() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    stop(`cash needs Node 20.19 or later, and this is ${process.versions.node}.`);
  }
  await runIfOutdated({
    ...packagesStep(),
    title: 'Installing packages',
    async run() {
      // Every binary ships inside its package, so no install script, and no compiler, is needed.
      const installed = await runNode([
        npmCommand(),
        'ci',
        '--include=dev',
        '--ignore-scripts',
        '--no-audit',
        '--no-fund',
      ]);
      if (!installed) stop('The packages could not be installed.');
    },
  });
}
