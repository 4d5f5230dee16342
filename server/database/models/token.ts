import { type CreationOptional, type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column } from '../table.js';
import type { BoundModels, Columns } from './model-class.js';
import { UserModel } from './user.js';

/** An API token. */
export class TokenModel extends Model<InferAttributes<TokenModel>, InferCreationAttributes<TokenModel>> {
  declare id: CreationOptional<number>;
  declare userId: number;
  declare name: string;
  declare secretHash: string;
  declare readOnly: boolean;
  declare createdAt: string;

  static override readonly tableName = 'tokens';
  static readonly columns: Columns<TokenModel> = {
    id: { ...column.id, autoIncrement: true },
    userId: column.reference('users'),
    name: column.string(100),
    secretHash: column.string(64),
    readOnly: column.boolean,
    createdAt: column.moment,
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(UserModel), { as: 'user', foreignKey: 'userId' });
  }
}
