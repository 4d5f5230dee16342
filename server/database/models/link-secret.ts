import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column, nullable, primary } from '../table.js';
import type { Columns } from './model-class.js';

/** A bank link's access to its provider, and how much that has been used. No export or backup holds it. */
export class LinkSecretModel extends Model<
  InferAttributes<LinkSecretModel>,
  InferCreationAttributes<LinkSecretModel>
> {
  declare id: string;
  /** Encrypted with a key that lies outside the database. */
  declare sealed: string;
  /** When the requests of the last day were made. */
  declare requestTimes: string[];
  /** When the server fetches by itself next. */
  declare dueAt: string;
  /** While one server fetches, no other starts before this time. */
  declare busyUntil: string | null;

  static override readonly tableName = 'link_secrets';
  static readonly columns: Columns<LinkSecretModel> = {
    id: primary(column.string(36)),
    sealed: column.text,
    requestTimes: column.json,
    dueAt: column.moment,
    busyUntil: nullable(column.moment),
  };
}
