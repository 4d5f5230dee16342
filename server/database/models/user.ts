import { type CreationOptional, type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column } from '../table.js';
import type { Columns, Row } from './model-class.js';

export class UserModel extends Model<InferAttributes<UserModel>, InferCreationAttributes<UserModel>> {
  declare id: CreationOptional<number>;
  declare name: string;
  declare nameKey: string;
  declare passwordHash: string;

  static override readonly tableName = 'users';
  static readonly columns: Columns<UserModel> = {
    id: { ...column.id, autoIncrement: true },
    name: column.string(100),
    nameKey: column.string(400),
    passwordHash: column.string(255),
  };
}

export type UserRow = Row<UserModel>;
