#!/usr/bin/env node
import { Command } from 'commander';
import { VERSION } from '../routing/version.js';
import { defineBackup } from './backup.js';
import { defineDuplicates } from './duplicates.js';
import { defineExport } from './export.js';
import { defineFetch } from './fetch.js';
import { defineImport } from './import.js';
import { defineImportBook } from './import-book.js';
import { defineRead } from './read.js';
import { defineRestore } from './restore.js';
import { defineServe } from './serve.js';
import { defineUser } from './user.js';
import { defineVerify } from './verify.js';

// Each command loads what it needs only when it runs, so that none waits for the others' libraries.
const COMMANDS = [
  defineServe,
  defineImport,
  defineImportBook,
  defineFetch,
  defineRead,
  defineDuplicates,
  defineExport,
  defineBackup,
  defineRestore,
  defineVerify,
  defineUser,
];

// Compose files and service managers pass an unset variable as an empty string.
for (const [name, value] of Object.entries(process.env)) {
  if (name.startsWith('CASH_') && value === '') Reflect.deleteProperty(process.env, name);
}

const program = new Command('cash')
  .description('Personal finance that you run yourself: pots over your real bank accounts.')
  .version(VERSION)
  .showSuggestionAfterError(false)
  .configureOutput({ outputError: (text, write) => write(asSentence(text.replace(/^error: /, ''))) })
  .addHelpText(
    'after',
    `
Settings:
  CASH_DATA_DIR      the folder of the SQLite file and the backups
  CASH_DATABASE_URL  mysql://user:password@host:port/name, to use MySQL or MariaDB

Example:
  cash serve --demo`,
  );
for (const define of COMMANDS) define(program);

process.stdout.on('error', ({ code = 'unknown cause' }: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop listening, which is no failure.
  if (code === 'EPIPE') process.exit(0);
  process.stderr.write(`The output could not be written (${code}), so it is not complete.\n`);
  process.exit(1);
});

try {
  await program.parseAsync();
} catch (error) {
  process.stderr.write(asSentence(error instanceof Error ? error.message : String(error)));
  process.exitCode = 1;
}

function asSentence(text: string): string {
  const line = text.trim().replace(/\s*\n\s*/g, ' ');
  return `${line.replace(/^(?!cash\b)[a-z](?=[a-z]* )/, (initial) => initial.toUpperCase())}${/[.?!]$/.test(line) ? '' : '.'}\n`;
}
