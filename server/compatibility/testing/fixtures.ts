// Released versions of cash wrote the files in fixtures/. Never rewrite them: every later release must open them.
import { readFileSync } from 'node:fs';
import mysql from 'mysql2/promise';
import { MYSQL_URL, scratchBook } from '../../testing/scratch-book.js';

export function fixture(path: string) {
  return readFileSync(new URL(`../../../../server/compatibility/fixtures/${path}`, import.meta.url));
}

export function jsonFixture(path: string) {
  return JSON.parse(fixture(path).toString());
}

/** Matches a value that has all of this one, and perhaps fields that a later release has added. */
export function atLeast(value: any) {
  if (Array.isArray(value)) return value.map(atLeast);
  if (typeof value !== 'object' || value === null) return value;
  return jasmine.objectContaining(
    Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, atLeast(inner)])),
  );
}

export async function bookFromDump(path: string) {
  if (!MYSQL_URL) pending('Needs CASH_TEST_DATABASE_URL.');
  const book = await scratchBook();
  const uri = book.env.CASH_DATABASE_URL;
  const connection = await mysql.createConnection({ uri, multipleStatements: true, charset: 'utf8mb4' });
  // The first line of a dump may be a command for MariaDB's own client.
  const statements = fixture(path)
    .toString()
    .replace(/^\/\*M!999999.*/, '');
  await connection.query(statements).finally(() => connection.end());
  return book;
}
