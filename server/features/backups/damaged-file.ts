// A restore cannot write into an unreadable SQLite file, so that file is renamed and a new one is made.
import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { Database } from '../../database/database.js';
import { driverErrorOf } from '../../database/failures.js';
import { USER_MODELS } from '../../database/models/index.js';
import { openDatabase } from '../../database/open.js';

export interface SetAside {
  readonly path: string;
  readonly hasKeptUsers: boolean;
}

export function isFileDamage(error: unknown): boolean {
  const { code } = driverErrorOf(error instanceof Error && error.cause);
  return code === 'SQLITE_CORRUPT' || code === 'SQLITE_NOTADB';
}

/** Renames the file, and starts a new book in its place with the users that can still be read. */
export async function setAside(file: string, now: Date): Promise<SetAside> {
  const users = await salvageUsers(file);
  const path = `${file}.damaged-${now.toISOString().replace(/\D/g, '')}`;
  for (const suffix of ['-wal', '-shm', '']) {
    if (existsSync(file + suffix)) await rename(file + suffix, path + suffix);
  }
  const database = await openDatabase({ file });
  try {
    await database.withWriteLock(async (db) => {
      for (const [index, model] of USER_MODELS.entries()) await db.bulkInsert(model, users[index] ?? []);
    });
  } finally {
    await database.close();
  }
  return { path, hasKeptUsers: users.length > 0 };
}

/** Reads the user tables in order, and stops at the first damaged table, since later tables refer to it. */
async function salvageUsers(file: string): Promise<object[][]> {
  const database = new Database({ file });
  const tables: object[][] = [];
  try {
    for (const model of USER_MODELS) tables.push(await database.read((db) => db.selectRows(model)));
  } catch (error) {
    if (!isFileDamage(error)) throw error;
  } finally {
    await database.close();
  }
  return tables;
}
