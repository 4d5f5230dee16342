import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { errorCodeOf } from './error-codes.js';

export interface Request {
  readonly sql: string;
  readonly parameters: Record<string, unknown>;
  readonly returnsRows: boolean;
}

/** Plain data, so that it can cross from a worker thread. */
export interface Reply {
  readonly rows?: unknown[];
  readonly changes?: number;
  readonly lastID?: number;
  readonly error?: { readonly code: string; readonly message: string };
}

export interface Connection {
  execute(request: Request): Reply | Promise<Reply>;
  close(): void | Promise<void>;
}

// There is no busy_timeout: it would stall the whole server, so the driver waits between tries instead.
const SETTINGS = `
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA foreign_keys = ON;
  PRAGMA cache_size = -16000;
  PRAGMA journal_size_limit = 67108864;`;

const MAX_CACHED_STATEMENTS = 200;
const MAX_CACHED_SQL_LENGTH = 2000;

/** A connection in the calling thread. It opens the file on first use, and tries again if opening failed. */
export class LocalConnection implements Connection {
  private database: DatabaseSyncInstance | undefined;
  private readonly statements = new Map<string, StatementSyncInstance>();

  constructor(
    private readonly file: string,
    /** Where a statement keeps its sorts and its undo log. Memory is quicker, but only fit for bounded work. */
    private readonly scratchSpace: 'MEMORY' | 'FILE',
  ) {}

  execute({ sql, parameters, returnsRows }: Request): Reply {
    try {
      // After a full disk or a failed BEGIN there is nothing to roll back, though Sequelize asks.
      if (sql === 'ROLLBACK;' && !this.database?.isTransaction) return { changes: 0 };
      const statement = this.prepare((this.database ??= this.open()), sql);
      if (returnsRows) return { rows: selectRows(statement, parameters) };
      const { changes, lastInsertRowid } = statement.run(parameters);
      return { changes, lastID: Number(lastInsertRowid) };
    } catch (error) {
      const { message } = error as Error;
      return { error: { code: errorCodeOf(message), message } };
    }
  }

  close(): void {
    // The file stays open until its statements are garbage-collected, and an open transaction would keep the
    // file locked until then.
    this.execute({ sql: 'ROLLBACK;', parameters: {}, returnsRows: false });
    this.statements.clear();
    this.database?.close();
    this.database = undefined;
  }

  private open(): DatabaseSyncInstance {
    const database = new DatabaseSync(this.file);
    try {
      database.exec(`${SETTINGS} PRAGMA temp_store = ${this.scratchSpace};`);
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  private prepare(database: DatabaseSyncInstance, sql: string): StatementSyncInstance {
    const statement = this.statements.get(sql) ?? database.prepare(sql, { returnArrays: true });
    if (this.statements.size >= MAX_CACHED_STATEMENTS) this.statements.clear();
    if (sql.length <= MAX_CACHED_SQL_LENGTH) this.statements.set(sql, statement);
    return statement;
  }
}

// Builds the row objects from arrays. The driver's own objects are slower to build and to read.
function selectRows(statement: StatementSyncInstance, parameters: Request['parameters']): object[] {
  const rows = statement.all(parameters) as unknown[][];
  const names = rows.length > 0 ? statement.columns().map(({ name }) => name) : [];
  return rows.map((values) => {
    const row: Record<string, unknown> = {};
    names.forEach((name, index) => (row[name] = values[index]));
    return row;
  });
}
