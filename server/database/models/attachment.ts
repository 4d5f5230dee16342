import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { AttachmentType } from '../../contract/attachment-types.js';
import { column } from '../table.js';
import type { Columns, Row } from './model-class.js';

/** A receipt. It stays when its entry is deleted, so that it is there again if that is undone. */
export class AttachmentModel extends Model<
  InferAttributes<AttachmentModel>,
  InferCreationAttributes<AttachmentModel>
> {
  declare id: number;
  declare entryId: number;
  declare name: string;
  declare type: AttachmentType;
  declare size: number;
  /** The SHA-256 of its content, by which its chunks are found. */
  declare hash: string;

  static override readonly tableName = 'attachments';
  static readonly recordType = 'attachment';
  static readonly columns: Columns<AttachmentModel> = {
    id: column.id,
    entryId: column.integer,
    name: column.string(255),
    type: column.string(40),
    size: column.integer,
    hash: column.string(64),
  };
}

export type AttachmentRow = Row<AttachmentModel>;
