import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { Change } from '../../contract/changes.js';
import type { Message } from '../../contract/messages/formats.js';
import { column, nullable } from '../table.js';
import type { Columns, Row } from './model-class.js';

/** One write, as the history lists it. */
export class ChangeModel extends Model<InferAttributes<ChangeModel>, InferCreationAttributes<ChangeModel>> {
  declare id: number;
  declare at: string;
  declare author: string | null;
  declare kind: Change['kind'];
  declare summary: string;
  /** `summary` as data. Changes of format 1 have none. */
  declare message: Message | null;
  declare recordCount: number;
  declare revertsId: number | null;
  declare reverted: boolean;

  static override readonly tableName = 'changes';
  static readonly columns: Columns<ChangeModel> = {
    id: column.id,
    at: column.moment,
    author: nullable(column.string(100)),
    kind: column.string(20),
    summary: column.text,
    message: nullable(column.json),
    recordCount: column.integer,
    revertsId: nullable(column.integer),
    reverted: column.boolean,
  };
}

export type ChangeRow = Row<ChangeModel>;
