import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

/** Asks twice at a terminal, without showing what is typed. From a pipe, it takes the first line. */
export async function readPassword(): Promise<string> {
  const terminal = process.stdin.isTTY;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const input = createInterface({ input: process.stdin, output: nowhere, terminal });
  input.on('SIGINT', () => process.exit(130));
  const lines = input[Symbol.asyncIterator]();

  async function ask(question: string): Promise<string> {
    if (terminal) process.stderr.write(question);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    return line.done ? '' : line.value;
  }

  try {
    const password = await ask('Password: ');
    if (terminal && (await ask('The same again: ')) !== password)
      throw new Error('The two passwords differ.');
    return password;
  } finally {
    input.close();
  }
}
