import { foldText } from '../../../contract/text.js';
import type { DateParser } from '../values/dates.js';
import { monthOf } from '../values/month-names.js';
import { readBalanceLine } from './balance-lines.js';
import { BOOKED, PENDING, TOTAL } from './cell-words.js';
import { DESCRIPTION, PAYEE } from './columns/heading-words.js';
import { filledCells, type GridRow } from './grid.js';
import { isHeader, locateTable, movementTest } from './locate-table.js';
import { Vocabulary } from './vocabulary.js';

const MAX_TABLES = 100;
const MAX_TITLE_ROWS = 30;
const PAGE_WORDS = new Vocabulary(
  'page, seite, pagina, página, sida, side, strona, sivu, blatt, of, von, de, di, van, continued, fortsetzung, suite, on, next',
);

/** One of a file's tables, with the rows above and below it that belong to it. */
export interface Section {
  readonly rows: readonly GridRow[];
  /** What its title calls the account. */
  readonly name: string | null;
}

/** Cuts a file where a header follows a new title, or has other headings. A header that each page repeats is no cut. */
export function splitTables(rows: readonly GridRow[], dates: DateParser): Section[] {
  const { headings, headerWidth } = locateTable(rows, dates);
  if (headerWidth === 0) return [{ rows, name: null }];
  const mainKey = keyOf(headings);
  const isDated = movementTest(undefined, dates);
  const isMovement = (row: GridRow): boolean => isDated(row) && !readBalanceLine(row, dates);
  const isFooter = (row: GridRow): boolean =>
    readBalanceLine(row, dates) !== null || row.cells.some((cell) => TOTAL.occursIn(cell));

  const cuts: { at: number; key: string; title: GridRow[] }[] = [];
  let afterLastMovement = 0;
  for (const [at, row] of rows.entries()) {
    if (isMovement(row)) afterLastMovement = cuts.length > 0 ? at + 1 : 0;
    else if (cuts.length < MAX_TABLES && (keyOf(row.cells) === mainKey || isTableHeader(row, dates))) {
      const between = rows.slice(Math.max(afterLastMovement, at - MAX_TITLE_ROWS), at);
      const title = between.filter((other) => !isFooter(other));
      const [key, last] = [keyOf(row.cells), cuts.at(-1)];
      const known = new Set(wordsOf(last?.title ?? []));
      const isPending = title.some((other) => PENDING.has(other.cells.join(' ')));
      const isNew = key !== last?.key || wordsOf(title).some((word) => !known.has(word));
      if (!last || (isNew && !isPending))
        cuts.push({ at: last ? rows.indexOf(title[0] ?? row, afterLastMovement) : 0, key, title });
      afterLastMovement = at + 1;
    }
  }
  if (cuts.length < 2) return [{ rows, name: null }];
  return cuts.map(({ at, title }, index) => ({
    rows: rows.slice(at, cuts[index + 1]?.at),
    name: nameIn(title),
  }));
}

/** A summary has a header too, but no column of text. */
function isTableHeader(row: GridRow, dates: DateParser): boolean {
  return isHeader(row, dates) && row.cells.some((cell) => DESCRIPTION.occursIn(cell) || PAYEE.occursIn(cell));
}

function keyOf(cells: readonly string[]): string {
  return cells.join('\n').replace(/\s+/g, ' ').trim();
}

/** The words and numbers by which a title may name an account. Dates and page numbers are none. */
function wordsOf(title: readonly GridRow[]): string[] {
  const texts = title
    .map(({ cells }) => cells.join(' '))
    .filter((text) => !BOOKED.has(text) && !PENDING.has(text));
  return tellingWords(texts.join(' '));
}

export function tellingWords(text: string): string[] {
  const words =
    foldText(text)
      .replace(/\b\d{1,4}[-./]\d\d?[-./]\d{1,4}\b|(?<!\d)20\d\d(?:\d\d){0,2}(?!\d)/g, ' ')
      .match(/\p{L}{2,}|\d{3,}/gu) ?? [];
  return words.filter((word) => !PAGE_WORDS.has(word) && monthOf(word) === null);
}

/** The title's last row with an account's number, or else its last row. */
function nameIn(title: readonly GridRow[]): string | null {
  const texts = title.map(
    (row) =>
      filledCells(row)
        .filter((cell) => !/:\s*\S/.test(cell) || /\d{4}/.test(cell))
        .join(' ') || filledCells(row).join(' '),
  );
  const telling = texts.filter((text) => tellingWords(text).length > 0);
  return (
    telling.findLast((text) => tellingWords(text).some((word) => /\d/.test(word))) ?? telling.at(-1) ?? null
  );
}
