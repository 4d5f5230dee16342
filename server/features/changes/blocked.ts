import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { ChangeModel } from '../../database/models/change.js';
import { sql } from '../../database/sql.js';

export interface RecordKey {
  readonly type: string;
  readonly recordId: number;
}

/** Refuses an undo, and names the later change that last touched the blocking record. */
export async function blockedBy(
  db: DbTransaction,
  undoneId: number,
  obstacle: RecordKey | undefined,
  otherwise = msg('undo.laterChange'),
): Promise<Refusal> {
  // Prefers an edit that has not been undone, since undoing that edit is what unblocks the record.
  const [change] = obstacle
    ? await db.selectRows(
        ChangeModel,
        sql`WHERE id IN (
              SELECT changeId FROM change_records
              WHERE type = ${obstacle.type} AND recordId = ${obstacle.recordId} AND changeId > ${undoneId})
            ORDER BY reverted, kind = 'undo', id DESC LIMIT 1`,
      )
    : [];
  if (!change) return new Refusal('undo_blocked', msg('undo.impossible', { reason: otherwise }));
  const { id: changeId, kind, author, summary: text } = change;
  const values = { change: change.message ?? msg('history.text', { text }), isUndo: kind === 'undo', author };
  return new Refusal('undo_blocked', msg('undo.blocked', values), { changeId });
}
