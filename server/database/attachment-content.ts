import { hashOfContent } from '../formats/content-hash.js';
import type { DbTransaction } from './db-transaction.js';
import { AttachmentChunkModel } from './models/attachment-chunk.js';
import { sql } from './sql.js';
import type { UnitOfWork } from './write/unit-of-work.js';

/** As Base64 this is 512 kB, which fits the smallest packet size that MySQL has had by default. */
const CHUNK_BYTES = 384 * 1024;

/** Stores a receipt's content, unless the book has it already. Returns its hash. */
export async function storeContent(write: UnitOfWork, bytes: Uint8Array): Promise<string> {
  const hash = hashOfContent(bytes);
  if (await hasContent(write, hash)) return hash;
  await write.destroy(AttachmentChunkModel, { where: { hash } });
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let position = 0; position * CHUNK_BYTES < content.length; position += 1) {
    const data = content.toString('base64', position * CHUNK_BYTES, (position + 1) * CHUNK_BYTES);
    await write.bulkInsert(AttachmentChunkModel, [
      { id: write.nextId(AttachmentChunkModel), hash, position, data },
    ]);
  }
  return hash;
}

export async function hasContent(db: DbTransaction, hash: string): Promise<boolean> {
  const found = await db.select(
    sql`SELECT 1 FROM attachment_chunks WHERE hash = ${hash} AND position = 0 AND data IS NOT NULL`,
  );
  return found.length > 0;
}

/** The hashes of all content that the book refers to, whether it has that content or not. */
export async function readContentHashes(db: DbTransaction): Promise<string[]> {
  const rows = await db.select<{ hash: string }>(sql`SELECT hash FROM attachment_chunks WHERE position = 0`);
  return rows.map(({ hash }) => hash);
}

/** One chunk at a time. `read` runs each query, so that a slow download need hold no transaction. */
export async function* readContent(
  read: <Result>(work: (db: DbTransaction) => Promise<Result>) => Promise<Result>,
  hash: string,
): AsyncGenerator<Buffer> {
  for (let position = 0; ; position += 1) {
    const [chunk] = await read((db) =>
      db.selectRows(AttachmentChunkModel, sql`WHERE hash = ${hash} AND position = ${position}`),
    );
    if (!chunk?.data) return;
    yield Buffer.from(chunk.data, 'base64');
  }
}
