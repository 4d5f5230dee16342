import { DataTypes, type ModelAttributeColumnOptions } from 'sequelize';
import { toStorable } from './sql.js';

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

/** Sequelize writes a column's name into the definition that it is given, so it must never get a shared one. */
export function attributesOf(columns: Readonly<Record<string, Column>>): Record<string, Column> {
  return Object.fromEntries(Object.entries(columns).map(([name, definition]) => [name, { ...definition }]));
}

/** A table's Sequelize model, and the plain rows that it holds. Each open database binds its own copy. */
export class Table<Row extends object = object> {
  readonly columnNames: readonly string[];
  readonly keyNames: readonly string[];
  readonly columns: Readonly<Record<string, Column>>;
  private readonly coded: readonly [string, Column][];

  constructor(
    readonly name: string,
    columns: { readonly [Name in keyof Row]-?: Column },
  ) {
    this.columns = columns;
    this.columnNames = Object.keys(columns);
    this.keyNames = this.columnNames.filter((key) => this.columns[key]?.primaryKey);
    this.coded = Object.entries(this.columns).filter(([, { codec }]) => codec);
  }

  encode(name: string, value: unknown): string | number | null {
    if (value === null) return null;
    if (value === undefined) throw new TypeError(`A row of ${this.name} has no ${name}.`);
    return this.columns[name]?.codec === 'json'
      ? JSON.stringify(value)
      : toStorable(value as string | number | boolean);
  }

  /** The row's values in the order of `columnNames`. */
  valuesOf(row: Row): (string | number | null)[] {
    return this.columnNames.map((name) => this.encode(name, row[name as keyof Row]));
  }

  /** Completes a row from before some columns were added, as the migration completed the stored rows. */
  withDefaults(row: object): object {
    const added = Object.entries(this.columns).flatMap(([name, { allowNull, defaultValue }]) =>
      name in row || (!allowNull && defaultValue === undefined)
        ? []
        : [[name, defaultValue ?? null] as const],
    );
    return { ...row, ...Object.fromEntries(added) };
  }

  decode(stored: Record<string, unknown>): Row {
    for (const [name, { codec }] of this.coded) {
      const value = stored[name];
      if (value === null || value === undefined) continue;
      stored[name] = codec === 'json' ? JSON.parse(value as string) : Boolean(value);
    }
    return stored as Row;
  }
}

export interface Identified {
  readonly id: number;
}

/** A table of things that users make. Each change to a row enters the history and can be undone. */
export class RecordTable<Row extends Identified = Identified> extends Table<Row> {
  constructor(
    name: string,
    /** What the history calls a row of this table. */
    readonly recordType: string,
    columns: { readonly [Name in keyof Row]-?: Column },
  ) {
    super(name, columns);
  }
}
