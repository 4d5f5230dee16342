import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column, primary } from '../table.js';
import type { BoundModels, Columns } from './model-class.js';
import { UserModel } from './user.js';

/** A sign-in in one browser. */
export class SessionModel extends Model<
  InferAttributes<SessionModel>,
  InferCreationAttributes<SessionModel>
> {
  declare secretHash: string;
  declare userId: number;
  declare expiresAt: string;

  static override readonly tableName = 'sessions';
  static readonly columns: Columns<SessionModel> = {
    secretHash: primary(column.string(64)),
    userId: column.reference('users'),
    expiresAt: column.moment,
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(UserModel), { as: 'user', foreignKey: 'userId' });
  }
}
