import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column, primary } from '../table.js';
import type { Columns } from './model-class.js';

export class SignInAttemptModel extends Model<
  InferAttributes<SignInAttemptModel>,
  InferCreationAttributes<SignInAttemptModel>
> {
  declare keyHash: string;
  declare attempts: number;
  declare expiresAt: string;

  static override readonly tableName = 'sign_in_attempts';
  static readonly columns: Columns<SignInAttemptModel> = {
    keyHash: primary(column.string(64)),
    attempts: column.integer,
    expiresAt: column.moment,
  };
}
