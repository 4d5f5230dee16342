import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../tools/lib/project.js';

/** The built `cash serve`, with a book of its own in a scratch folder. */
export class CashServer {
  readonly dataDir = mkdtempSync(join(tmpdir(), 'cash-e2e-'));
  url = '';
  private process?: ChildProcess;

  /** More settings, for the next start. */
  settings: Record<string, string> = {};

  /** The package that the next start runs. */
  packageFolder = root;

  constructor(private readonly flags: string[] = []) {}

  /** After a stop, it comes back on the same port. */
  async start() {
    const port = this.url ? new URL(this.url).port : '0';
    // No setting of the developer's may point a journey at a real book.
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('CASH_'));
    const child = spawn(
      process.execPath,
      [join(this.packageFolder, 'dist/server/cli/main.js'), 'serve', '--port', port, ...this.flags],
      {
        env: { ...Object.fromEntries(inherited), ...this.settings, CASH_DATA_DIR: this.dataDir },
      },
    );
    this.process = child;
    this.url = await new Promise((resolve, reject) => {
      let output = '';
      child.stderr.on('data', (chunk) => (output += chunk));
      child.stdout.on('data', (chunk) => {
        output += chunk;
        const [, url] = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(output) ?? [];
        if (url) resolve(url);
      });
      child.once('close', () => reject(new Error(`cash serve did not start:\n${output}`)));
    });
  }

  async stop() {
    const child = this.process;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill();
    await once(child, 'exit');
  }

  async dispose() {
    await this.stop();
    rmSync(this.dataDir, { recursive: true, force: true });
  }
}
