import type { InferAttributes, Model, ModelStatic } from 'sequelize';
import type { Column } from '../table.js';

/** A model's attributes as plain data, which is what queries return. */
export type Row<M extends Model> = Readonly<InferAttributes<M>>;

/** The definition of each attribute, as `Model.init` takes them. */
export type Columns<M extends Model> = Readonly<Record<keyof InferAttributes<M>, Column>>;

/** A model as its file declares it. `BoundModels` binds it to a connection. */
export type ModelClass<M extends Model = Model> = ModelStatic<M> & {
  readonly columns: Readonly<Record<string, Column>>;
  associate?(models: BoundModels): void;
};

export interface Identified {
  readonly id: number;
}

/** A model of things that users make. Each change to a row enters the history and can be undone. */
export type RecordModel<M extends Model & Identified = Model & Identified> = ModelClass<M> & {
  /** What the history calls a row. */
  readonly recordType: string;
};

/** The models of one Sequelize instance. */
export interface BoundModels {
  get<M extends Model>(model: ModelClass<M>): ModelStatic<M>;
}

/** The table that a column refers to, if it is a foreign key. */
export function referencedTable({ references }: Column): string | undefined {
  return typeof references === 'object' && typeof references.model === 'string'
    ? references.model
    : undefined;
}

/**
 * The defaults of the optional columns. A migration that adds a column gives existing rows the same value.
 */
export function defaultsOf({ columns }: ModelClass): Record<string, unknown> {
  const optional = Object.entries(columns).filter(
    ([, { allowNull, defaultValue }]) => allowNull === true || defaultValue !== undefined,
  );
  return Object.fromEntries(optional.map(([name, { defaultValue = null }]) => [name, defaultValue]));
}
