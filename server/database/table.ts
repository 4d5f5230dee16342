import { DataTypes, type ModelAttributeColumnOptions } from 'sequelize';

export interface Column extends ModelAttributeColumnOptions {
  /** How a value differs between the code and the database. */
  readonly codec?: 'boolean' | 'json';
}

// Released migrations are written with these, so their meaning is fixed.
export const column = {
  id: { type: DataTypes.INTEGER, allowNull: false, primaryKey: true },
  integer: { type: DataTypes.INTEGER, allowNull: false },
  money: { type: DataTypes.BIGINT, allowNull: false },
  boolean: { type: DataTypes.BOOLEAN, allowNull: false, codec: 'boolean' },
  // Text, because Sequelize formats a DATEONLY in the zone of the process.
  date: { type: DataTypes.STRING(10), allowNull: false },
  /** A moment in UTC, as ISO 8601 text. */
  moment: { type: DataTypes.STRING(24), allowNull: false },
  string: (length: number): Column => ({ type: DataTypes.STRING(length), allowNull: false }),
  text: { type: 'MEDIUMTEXT', allowNull: false },
  json: { type: 'LONGTEXT', allowNull: false, codec: 'json' },
  reference: (table: string): Column => ({
    type: DataTypes.INTEGER,
    allowNull: false,
    references: { model: table, key: 'id' },
  }),
} satisfies Record<string, Column | ((argument: never) => Column)>;

export const nullable = (base: Column): Column => ({ ...base, allowNull: true });
export const primary = (base: Column): Column => ({ ...base, primaryKey: true });
export const byDefault = (base: Column, defaultValue: number | boolean): Column => ({
  ...base,
  defaultValue,
});
export const unique = (base: Column): Column => ({ ...base, unique: true });

/**
 * Copies each definition, since Sequelize writes the column's name into it and columns share definitions.
 */
export function attributesOf(columns: Readonly<Record<string, Column>>): Record<string, Column> {
  return Object.fromEntries(Object.entries(columns).map(([name, definition]) => [name, { ...definition }]));
}
