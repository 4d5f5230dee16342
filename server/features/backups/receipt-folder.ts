import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  hasContent,
  readContent,
  readContentHashes,
  storeContent,
} from '../../database/attachment-content.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { Schema } from '../../database/migrations/schema.js';
import { AttachmentModel } from '../../database/models/attachment.js';
import { AttachmentChunkModel } from '../../database/models/attachment-chunk.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { hashOfContent } from '../../formats/content-hash.js';

// The backups that cash makes by itself hold no receipts. Each receipt lies once in a folder beside them, named by its hash.

const FOLDER = 'receipts';

/** Copies the receipts that the folder lacks, one chunk at a time. With `checksCopies`, also those that it has damaged. */
export async function keepReceipts(
  db: DbTransaction,
  backupsPath: string,
  { signal, checksCopies }: { signal?: AbortSignal; checksCopies: boolean },
): Promise<void> {
  // The backup before an upgrade reads a book that may not have the table.
  if (!(await new Schema(db).hasTable(AttachmentChunkModel.tableName))) return;
  for (const hash of await readContentHashes(db)) {
    const path = join(backupsPath, FOLDER, hash);
    const isKept = checksCopies ? (await findWhole([backupsPath], hash)) !== undefined : existsSync(path);
    if (isKept || !(await hasContent(db, hash))) continue;
    await mkdir(join(backupsPath, FOLDER), { recursive: true, mode: 0o700 });
    const draft = join(backupsPath, `${randomUUID()}.partial`);
    try {
      await writeFile(
        draft,
        readContent((work) => work(db), hash),
        { mode: 0o600, flush: true, signal },
      );
      await rename(draft, path);
    } finally {
      await rm(draft, { force: true });
    }
  }
}

/** Fills in what a restored backup lacks, from the first of the places that has it whole. Returns how many receipts stay missing. */
export async function restoreReceipts(write: UnitOfWork, backupsPaths: readonly string[]): Promise<number> {
  let missing = 0;
  for (const hash of await readContentHashes(write)) {
    if (await hasContent(write, hash)) continue;
    const bytes = await findWhole(backupsPaths, hash);
    if (bytes) await storeContent(write, bytes);
    else missing += await write.count(AttachmentModel, { where: { hash } });
  }
  return missing;
}

async function findWhole(backupsPaths: readonly string[], hash: string): Promise<Buffer | undefined> {
  for (const path of backupsPaths) {
    const bytes = await readFile(join(path, FOLDER, hash)).catch(() => undefined);
    if (bytes && hashOfContent(bytes) === hash) return bytes;
  }
  return undefined;
}
