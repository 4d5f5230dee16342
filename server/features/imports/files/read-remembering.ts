import { isDeepStrictEqual } from 'node:util';
import type { FileLayout } from '../../../contract/imports.js';
import { Refusal } from '../../../contract/refusal.js';
import type { ReadOptions, StatementFile, StatementMapping } from '../../../contract/statements.js';
import { readStatementFile } from '../../../formats/statements/read-statement-file.js';

/** What the book knows of a file before it is read. */
export interface FileContext extends ReadOptions {
  /** How the account's last file was read. */
  readonly remembered?: FileLayout | null;
}

export interface ReadFile extends StatementFile {
  readonly layout: FileLayout;
}

const CARRIED_OVER = ['encoding', 'dateOrder', 'decimalMark', 'charges'] as const;
const ROWS_THAT_SHOW_THE_SIGN = 10;

/**
 * Reads a file with the settings of the account's last file, if both are laid out alike. The user's
 * corrections then always apply. Settings that cash only guessed last time apply only where this
 * file is ambiguous.
 */
export async function readRemembering(bytes: Uint8Array, context: FileContext): Promise<ReadFile> {
  const { remembered, mapping: given = {}, ...options } = context;
  const read = async (corrections: StatementMapping, answers: StatementMapping = {}): Promise<ReadFile> => {
    const mapping = { ...answers, ...corrections };
    const file = await readStatementFile(bytes, { ...options, mapping });
    return {
      ...file,
      layout: { format: file.format, corrections, mapping: { ...mapping, ...file.table?.mapping } },
    };
  };
  if (!remembered) return read(given);

  // Each file's balances are checked anew.
  const { acceptsMismatch, ...kept } = remembered.corrections;
  const corrections = { ...kept, ...given };
  const isCorrected = !isDeepStrictEqual(corrections, given);
  const file = await read(corrections).catch((error: unknown) => {
    if (isCorrected && error instanceof Refusal) return null;
    throw error;
  });
  if (!file || !isLaidOutAlike(file.layout, remembered)) return file && !isCorrected ? file : read(given);

  const answers = CARRIED_OVER.filter((name) => isOpen(name, file, context))
    .map((name) => [name, remembered.mapping[name]] as const)
    .filter(([, answer]) => answer !== undefined);
  return answers.length === 0 ? file : read(corrections, Object.fromEntries(answers));
}

function isOpen(
  name: (typeof CARRIED_OVER)[number],
  file: ReadFile,
  { card, remembered }: FileContext,
): boolean {
  if (file.questions.some(({ topic }) => topic === name)) return true;
  // A short card file may hold only credits, which look like the charges of a bank that uses the other sign.
  const isShort = file.statements.every(({ rows }) => rows.length < ROWS_THAT_SHOW_THE_SIGN);
  return (
    name === 'charges' &&
    card === true &&
    isShort &&
    file.layout.mapping.charges !== remembered?.mapping.charges
  );
}

function isLaidOutAlike(a: FileLayout, b: FileLayout): boolean {
  return a.format === b.format && isDeepStrictEqual(a.mapping.headings, b.mapping.headings);
}
