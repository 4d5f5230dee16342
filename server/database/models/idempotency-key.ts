import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column, primary } from '../table.js';
import type { Columns } from './model-class.js';

export class IdempotencyKeyModel extends Model<
  InferAttributes<IdempotencyKeyModel>,
  InferCreationAttributes<IdempotencyKeyModel>
> {
  declare keyHash: string;
  declare requestHash: string;
  declare at: string;
  declare answer: { readonly body: unknown };

  static override readonly tableName = 'idempotency_keys';
  static readonly columns: Columns<IdempotencyKeyModel> = {
    keyHash: primary(column.string(64)),
    requestHash: column.string(64),
    at: column.moment,
    answer: column.json,
  };
}
