import { attachmentTypeOf } from '../../contract/attachment-types.js';
import type { Attachment } from '../../contract/attachments.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { storeContent } from '../../database/attachment-content.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { AttachmentModel, type AttachmentRow } from '../../database/models/attachment.js';
import { EntryModel } from '../../database/models/entry.js';
import { readEntry } from '../../database/read-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { tidyText } from '../../formats/statements/tidy-row.js';

export async function attach(
  write: UnitOfWork,
  entryId: number,
  fileName: string,
  bytes: Uint8Array,
): Promise<Attachment> {
  await readEntry(write, entryId);
  const type = attachmentTypeOf(bytes);
  if (!type) throw new Refusal('unreadable_file', msg('attachment.wrongType'));
  // Some browsers send a whole path.
  const name = tidyText(fileName.replace(/^.*[/\\]/s, ''), 255).trim() || 'Receipt';
  const row = {
    id: write.nextId(AttachmentModel),
    entryId,
    name,
    type,
    size: bytes.length,
    hash: await storeContent(write, bytes),
  };
  await write.save(AttachmentModel, row);
  write.describe(msg('history.attached', { name }));
  return presentAttachment(row);
}

export async function detach(write: UnitOfWork, id: number): Promise<void> {
  const { name } = await findAttachment(write, id);
  await write.remove(AttachmentModel, id);
  write.describe(msg('history.detached', { name }));
}

export async function listAttachments(db: DbTransaction, entryId: number): Promise<Attachment[]> {
  await readEntry(db, entryId);
  return (await db.findAll(AttachmentModel, { where: { entryId }, order: ['id'] })).map(presentAttachment);
}

/** The receipt of a deleted entry counts as deleted. */
export async function findAttachment(db: DbTransaction, id: number): Promise<AttachmentRow> {
  const row = await db.findByPk(AttachmentModel, id);
  if (row && (await db.findByPk(EntryModel, row.entryId))) return row;
  throw new Refusal('not_found', msg('attachment.notFound', { id }));
}

function presentAttachment({ id, entryId, name, type, size }: AttachmentRow): Attachment {
  return { id, entryId, name, type, size };
}
