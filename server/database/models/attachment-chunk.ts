import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column, nullable } from '../table.js';
import type { Columns } from './model-class.js';

/** A piece of a receipt's content. Equal files share their chunks, which stay for as long as the history may need them. */
export class AttachmentChunkModel extends Model<
  InferAttributes<AttachmentChunkModel>,
  InferCreationAttributes<AttachmentChunkModel>
> {
  declare id: number;
  declare hash: string;
  declare position: number;
  /** As Base64. Null in a backup that keeps the content beside it, and after a restore that has not found it there. */
  declare data: string | null;

  static override readonly tableName = 'attachment_chunks';
  static readonly columns: Columns<AttachmentChunkModel> = {
    id: column.id,
    hash: column.string(64),
    position: column.integer,
    data: nullable(column.text),
  };
}
