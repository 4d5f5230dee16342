// Presents a connection to Sequelize as the part of the sqlite3 package's interface that it calls.
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Connection, Reply, Request } from './connection.js';

type Callback = (this: Pick<Reply, 'changes' | 'lastID'>, error: Error | null, rows?: unknown[]) => void;
type Parameters = Request['parameters'];

const BUSY_PAUSE_MS = 10;
const MAX_IDLE_CONNECTIONS = 4;
const TURN_MS = 10;

export interface SqliteDriver {
  readonly dialectModule: object;
  close(): Promise<void>;
}

/** Sequelize opens a connection for each transaction, so the driver keeps idle connections for reuse. */
export function createDriver(connect: () => Connection, lockWaitMs: number): SqliteDriver {
  const idle: Connection[] = [];
  const open = new Set<Connection>();
  // A request whose client has left can end after the server has closed. Keeping its worker for reuse would
  // then keep the process alive.
  let isClosed = false;
  let turnEnd = 0;

  // Lets other requests run between the statements of a long transaction. A short transaction runs through:
  // interleaved ones would each need a connection, and a paused write would hold up the write queue.
  async function giveWayIfDue(): Promise<void> {
    if (performance.now() < turnEnd) return;
    await setImmediate();
    turnEnd = performance.now() + TURN_MS;
  }

  async function discard(connection: Connection): Promise<void> {
    if (open.delete(connection)) await connection.close();
  }

  class Database {
    private readonly connection = idle.pop() ?? connect();
    private hasFailed = false;

    constructor(
      readonly filename: string,
      _mode: number,
      opened: (error: null) => void,
    ) {
      open.add(this.connection);
      queueMicrotask(() => opened(null));
    }

    serialize(work: () => void): void {
      work();
    }

    all(sql: string, parameters: Parameters | Callback, callback?: Callback): void {
      if (typeof parameters === 'function')
        void this.answer({ sql, parameters: {}, returnsRows: true }, parameters);
      else void this.answer({ sql, parameters: { ...parameters }, returnsRows: true }, callback);
    }

    run(sql: string, parameters: Parameters, callback?: Callback): void {
      // Models bind booleans, which the sqlite3 package takes and this driver does not.
      const storable = Object.entries(parameters).map(
        ([name, value]) => [name, typeof value === 'boolean' ? Number(value) : value] as const,
      );
      void this.answer({ sql, parameters: Object.fromEntries(storable), returnsRows: false }, callback);
    }

    // After a failure the connection may still be inside its transaction, so it is not used again.
    close(closed?: () => void): void {
      if (isClosed || this.hasFailed || idle.length >= MAX_IDLE_CONNECTIONS) void discard(this.connection);
      else if (open.has(this.connection)) idle.push(this.connection);
      closed?.();
    }

    private async answer(request: Request, callback?: Callback): Promise<void> {
      const {
        rows,
        changes = 0,
        lastID,
        error,
      } = await executeWhenFree(this.connection, request, lockWaitMs);
      if (error) this.hasFailed = true;
      await giveWayIfDue();
      callback?.call(
        { changes, lastID },
        error ? Object.assign(new Error(error.message), { code: error.code }) : null,
        rows,
      );
    }
  }

  return {
    dialectModule: { Database },
    async close() {
      isClosed = true;
      idle.length = 0;
      await Promise.all([...open].map(discard));
    },
  };
}

async function executeWhenFree(connection: Connection, request: Request, lockWaitMs: number): Promise<Reply> {
  const deadline = performance.now() + lockWaitMs;
  let reply = await connection.execute(request);
  while (reply.error?.code === 'SQLITE_BUSY' && performance.now() < deadline) {
    await setTimeout(BUSY_PAUSE_MS);
    reply = await connection.execute(request);
  }
  return reply;
}
