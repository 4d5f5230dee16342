import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column, primary } from '../table.js';
import type { Columns, Row } from './model-class.js';

/** A payee or a tag in the log, with the number of entries that have it. */
export class LabelModel extends Model<InferAttributes<LabelModel>, InferCreationAttributes<LabelModel>> {
  declare kind: 'payee' | 'tag';
  declare label: string;
  declare entryCount: number;

  static override readonly tableName = 'labels';
  static readonly columns: Columns<LabelModel> = {
    kind: primary(column.string(20)),
    label: primary(column.string(255)),
    entryCount: column.integer,
  };
}

export type LabelRow = Row<LabelModel>;
