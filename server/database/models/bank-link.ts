import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { LinkProblem, ProviderName, StoredAccount } from '../../contract/bank-links.js';
import type { IsoDate } from '../../contract/dates.js';
import { column, nullable } from '../table.js';
import type { Columns, Row } from './model-class.js';

/** A link to a provider of bank data. It holds no secret. Each fetch changes it, so it stays out of the history. */
export class BankLinkModel extends Model<
  InferAttributes<BankLinkModel>,
  InferCreationAttributes<BankLinkModel>
> {
  declare id: number;
  declare provider: ProviderName;
  /** The id of its `LinkSecretModel`, which a restored book may lack. */
  declare secretId: string;
  declare accounts: StoredAccount[];
  /** From the last fetch. */
  declare problems: LinkProblem[];
  declare fetchedAt: string | null;
  declare consentEnds: IsoDate | null;

  static override readonly tableName = 'bank_links';
  static readonly columns: Columns<BankLinkModel> = {
    id: column.id,
    provider: column.string(20),
    secretId: column.string(36),
    accounts: column.json,
    problems: column.json,
    fetchedAt: nullable(column.moment),
    consentEnds: nullable(column.date),
  };
}

export type BankLinkRow = Row<BankLinkModel>;
