// The driver drops the result code of an error in `all`, so the code is derived from SQLite's message.
const CODES: readonly (readonly [wording: string, code: string])[] = [
  ['constraint failed', 'SQLITE_CONSTRAINT'],
  ['database is locked', 'SQLITE_BUSY'],
  ['table is locked', 'SQLITE_LOCKED'],
  ['locking protocol', 'SQLITE_PROTOCOL'],
  ['database or disk is full', 'SQLITE_FULL'],
  ['disk I/O error', 'SQLITE_IOERR'],
  ['readonly database', 'SQLITE_READONLY'],
  ['access permission denied', 'SQLITE_PERM'],
  ['unable to open database file', 'SQLITE_CANTOPEN'],
  ['out of memory', 'SQLITE_NOMEM'],
  ['disk image is malformed', 'SQLITE_CORRUPT'],
  ['malformed database schema', 'SQLITE_CORRUPT'],
  ['file is not a database', 'SQLITE_NOTADB'],
];

/** The error's code, under the name that Sequelize knows from the sqlite3 package. */
export function errorCodeOf(message: string): string {
  return CODES.find(([wording]) => message.includes(wording))?.[1] ?? 'SQLITE_ERROR';
}
