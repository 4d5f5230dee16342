import { ConnectionError } from 'sequelize';
import { msg } from '../contract/message.js';
import type { Message } from '../contract/messages/formats.js';
import { Refusal } from '../contract/refusal.js';

const DISK_FULL = msg('server.diskFull');
const LOCKED = msg('server.locked');
const UNUSABLE = msg('server.unusable');
const UNREACHABLE = msg('server.unreachable');
const DAMAGED = msg('server.damaged');

const OUTAGES: Readonly<Record<string, Message>> = {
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

/** Turns a failure of the disk or the database server into a refusal that explains it. Other errors pass. */
export function explainOutage(error: unknown): unknown {
  const { code = '', fatal = false } = driverErrorOf(error);
  const detail = OUTAGES[code] ?? (fatal || error instanceof ConnectionError ? UNREACHABLE : undefined);
  return detail === undefined ? error : Object.assign(new Refusal('unavailable', detail), { cause: error });
}
