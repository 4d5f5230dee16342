import { column, nullable } from '../table.js';
import type { Schema } from './schema.js';

export async function addAttachments(schema: Schema): Promise<void> {
  await schema.createTable('attachments', {
    id: column.id,
    entryId: column.integer,
    name: column.string(255),
    type: column.string(40),
    size: column.integer,
    hash: column.string(64),
  });
  await schema.addIndex('attachments', 'entry', ['entryId']);
  await schema.createTable('attachment_chunks', {
    id: column.id,
    hash: column.string(64),
    position: column.integer,
    data: nullable(column.text),
  });
  await schema.addIndex('attachment_chunks', 'place', ['hash', 'position'], { unique: true });
}
