import { CsvError, parse } from 'csv-parse/sync';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { countOf } from '../statements/size-limits.js';
import { highest } from '../statements/table/grid.js';
import { badLine } from './faults.js';

const SEPARATORS = [',', '\t', ';'];
/** Keeps a spreadsheet from taking a cell for a formula. */
const FORMULA_GUARD = /^'(?=[-+=@])/;

export type CsvRow<Field extends string> = Readonly<Record<Field, string>> & { readonly line: number };

/** An app's CSV export: one line of headings, and then rows. Unlike a bank's file, it may have no line of any other kind. */
export class CsvTable {
  private readonly headings: string[];
  private readonly separator: string;
  private readonly bodyStart: number;

  constructor(private readonly text: string) {
    const [, hint = '', first = ''] = /^(\n*(?:"?sep=.+\n)?)(.*)/.exec(text) ?? [];
    this.separator = highest(SEPARATORS, (separator) => countOf(separator, first)) ?? ',';
    this.headings = first.split(this.separator).map((cell) => cell.replaceAll('"', '').trim().toLowerCase());
    this.bodyStart = hint.length + first.length;
  }

  has(...headings: string[]): boolean {
    return headings.every((heading) => this.headings.includes(heading));
  }

  /**
   * The rows, with each field taken from the first of its headings that the file has. A list that ends in `''`
   * is for a column that may be missing.
   */
  rows<Field extends string>(fields: Readonly<Record<Field, readonly string[]>>): CsvRow<Field>[] {
    const columns = Object.entries<readonly string[]>(fields).map(([field, headings]) => {
      const heading = headings.find((name) => name === '' || this.has(name));
      if (heading === undefined)
        throw new Refusal('unreadable_file', msg('moveIn.missingColumn', { name: headings[0] ?? '' }));
      return [field, heading === '' ? -1 : this.headings.indexOf(heading)] as const;
    });
    const fewestCells = Math.max(...columns.map(([, at]) => at)) + 1;
    const rows: CsvRow<Field>[] = [];
    let line = countOf('\n', this.text.slice(0, this.bodyStart)) + 1;

    let [lastCount, fewestBefore] = [Infinity, Infinity];

    const keep = (cells: string[], { lines }: { lines: number }): null => {
      line = lines;
      if (cells.every((cell) => cell.trim() === '')) return null;
      if (cells.length < fewestCells || cells.slice(this.headings.length).some(Boolean)) throw badLine(line);
      [lastCount, fewestBefore] = [cells.length, Math.min(fewestBefore, lastCount)];
      const row: Record<string, string | number> = { line };
      for (const [field, at] of columns) row[field] = cells[at]?.trim().replace(FORMULA_GUARD, '') ?? '';
      rows.push(row as CsvRow<Field>);
      return null;
    };
    try {
      // Empty lines stand in for the headings, which keeps the line numbers true.
      parse('\n'.repeat(line - 1) + this.text.slice(this.bodyStart), {
        delimiter: this.separator,
        record_delimiter: '\n',
        relax_column_count: true,
        relax_quotes: true,
        skip_empty_lines: true,
        on_record: keep,
      });
    } catch (error) {
      throw error instanceof CsvError ? badLine(line + 1) : error;
    }
    // A cut can also fall into the columns that are not read. Firefly III's rows are all one cell short.
    const isShort = rows.length > 1 && lastCount < Math.min(fewestBefore, this.headings.length - 1);
    if (isShort && !this.text.endsWith('\n')) throw badLine(line);
    return rows;
  }
}
