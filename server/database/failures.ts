import { ConnectionError } from 'sequelize';
import { Refusal } from '../contract/refusal.js';

const DISK_FULL =
  'The disk that holds the book is full, so nothing was changed. Free some space and try again.';
const LOCKED = 'Another program has locked the book, so nothing was changed. Try again in a moment.';
const UNUSABLE =
  'The book cannot be read or written just now, so nothing was changed. Check its disk and permissions.';
const UNREACHABLE = 'The database does not answer. Try again when it is back.';
const DAMAGED = 'The database file is damaged or is not a cash book. Restore it from a backup.';

const OUTAGES: Readonly<Record<string, string>> = {
  SQLITE_FULL: DISK_FULL,
  ER_DISK_FULL: DISK_FULL,
  ER_RECORD_FILE_FULL: DISK_FULL,
  ENOSPC: DISK_FULL,
  SQLITE_BUSY: LOCKED,
  SQLITE_LOCKED: LOCKED,
  SQLITE_PROTOCOL: LOCKED,
  ER_LOCK_WAIT_TIMEOUT: LOCKED,
  ER_LOCK_DEADLOCK: LOCKED,
  SQLITE_IOERR: UNUSABLE,
  SQLITE_CANTOPEN: UNUSABLE,
  SQLITE_READONLY: UNUSABLE,
  SQLITE_PERM: UNUSABLE,
  SQLITE_NOMEM: UNUSABLE,
  ER_OPTION_PREVENTS_STATEMENT: UNUSABLE,
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_NOTADB: DAMAGED,
  ER_SERVER_SHUTDOWN: UNREACHABLE,
  ER_QUERY_INTERRUPTED: UNREACHABLE,
};

interface DriverError {
  readonly code?: string;
  /** mysql2 marks the errors that end a connection. */
  readonly fatal?: boolean;
}

export function driverErrorOf(error: unknown): DriverError {
  if (!(error instanceof Error)) return {};
  return (error as { original?: DriverError }).original ?? (error as DriverError);
}

/** A failure of the disk or the database server as the refusal that explains it; any other error as it is. */
export function explainOutage(error: unknown): unknown {
  const { code = '', fatal = false } = driverErrorOf(error);
  const detail = OUTAGES[code] ?? (fatal || error instanceof ConnectionError ? UNREACHABLE : undefined);
  return detail === undefined ? error : Object.assign(new Refusal('unavailable', detail), { cause: error });
}
