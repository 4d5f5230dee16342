import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { ApiClient } from './api-client.js';
import { afterSpec, scratchFolder } from './scratch-book.js';

const MAIN = fileURLToPath(new URL('../cli/main.js', import.meta.url));

type Env = Record<string, string>;

/** Starts the real command in a process of its own. It sees no cash setting but those in `env`. */
export function startCash(args: string[], env: Env = {}) {
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('CASH_')),
  );
  const child = spawn(process.execPath, [MAIN, ...args], {
    env: { ...inherited, CASH_DATA_DIR: scratchFolder(), ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([exitCode]) => ({ exitCode, ...output }));
  afterSpec(() => {
    child.kill('SIGKILL');
    return ended;
  });
  return { child, output, ended };
}

export function runCash(args: string[], env: Env = {}, input = '') {
  const { child, ended } = startCash(args, env);
  child.stdin.on('error', () => undefined).end(input);
  return ended;
}

/** Starts `cash serve` on a free port, and waits until it is ready. */
export async function serveCash(env: Env, args: string[] = []) {
  const cash = startCash(['serve', '--port', '0', ...args], env);
  const url = await new Promise<string>((resolve, reject) => {
    cash.child.stdout.on('data', () => {
      const [found] = /http:\/\/\S+(?=\s)/.exec(cash.output.stdout) ?? [];
      if (found) resolve(found);
    });
    cash.ended.then(({ stderr }) => reject(new Error(`cash did not start: ${stderr}`)));
  });
  return { ...cash, api: new ApiClient(url) };
}
