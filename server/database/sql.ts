type Scalar = string | number | boolean | null;
type Integers = readonly number[];
export type SqlValue = Scalar | Integers | Sql;

/** A piece of SQL whose values stay apart from its text, so that a user's text is never read as SQL. */
export class Sql {
  constructor(
    private readonly texts: readonly string[],
    private readonly values: readonly SqlValue[],
  ) {}

  /** The text, with what `placeholder` gives in place of each value. */
  render(placeholder: (value: string | number | null | Integers) => string): string {
    return this.values.reduce<string>((text, value, index) => {
      const inner =
        value instanceof Sql
          ? value.render(placeholder)
          : placeholder(isIntegers(value) ? value : toStorable(value));
      return text + inner + (this.texts[index + 1] ?? '');
    }, this.texts[0] ?? '');
  }
}

export function isIntegers(value: Scalar | Integers): value is Integers {
  return Array.isArray(value);
}

export function sql(texts: TemplateStringsArray, ...values: SqlValue[]): Sql {
  return new Sql(texts, values);
}

/** The name of a table or column. Both databases take backticks. */
export function identifier(name: string): Sql {
  if (!/^\w+$/.test(name)) throw new TypeError('This is not the name of a table or column.');
  return new Sql([`\`${name}\``], []);
}

export function joinSql(pieces: readonly SqlValue[], separator: ', ' | ' AND ' | ' OR ' | ' ' = ', '): Sql {
  return new Sql(['', ...pieces.map((_, index) => (index < pieces.length - 1 ? separator : ''))], pieces);
}

/** The conditions that are given, joined by AND. */
export function allOf(conditions: readonly (Sql | false | undefined)[]): Sql {
  const given = conditions.filter((condition) => condition instanceof Sql);
  return given.length > 0 ? joinSql(given, ' AND ') : sql`1 = 1`;
}

/** The right-hand side of an IN. A list of integers is one value, since databases limit the placeholders. */
export function listOf(values: readonly (string | number)[]): Sql {
  if (values.length === 0) return sql`(NULL)`;
  if (values.every((value) => typeof value === 'number')) return sql`(${values.map(safeInteger)})`;
  return sql`(${joinSql(values)})`;
}

/** Every number that cash stores is an integer. SQLite would take 1.5, and MySQL sends a SUM as text. */
export function safeInteger(value: number | string): number {
  const integer = Number(value);
  if (!Number.isSafeInteger(integer)) throw new RangeError('A stored number must be a safe integer.');
  return integer;
}

export function toStorable(value: Scalar): string | number | null {
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'number' ? safeInteger(value) : value;
}

export function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
