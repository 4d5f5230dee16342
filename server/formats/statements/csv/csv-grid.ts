import type { ReadingContext } from '../reading.js';
import { checkTableSize, countOf } from '../size-limits.js';
import { commonest, highest } from '../table/grid.js';
import { locateTable } from '../table/locate-table.js';
import type { Grid } from '../table/read-tables.js';
import { DateParser } from '../values/dates.js';
import { csvRows } from './csv-rows.js';
import { mendWideRows } from './wide-rows.js';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 32 * 1024;
const SAMPLE_LINES = 200;
/** Excel's way to name the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*$/im;

export function csvGrid(source: string, reading: ReadingContext): Grid {
  const [declaration = '', declared] = SEPARATOR_LINE.exec(source.trimStart().slice(0, 100)) ?? [];
  const text = declaration ? source.replace(declaration, '') : source;
  const dates = new DateParser();
  const separator = reading.mapping.separator ?? detectSeparator(text, declared, dates);
  checkTableSize(countOf('\n', text), countOf(separator, text));
  const rows = mendWideRows(csvRows(text, separator), separator, dates, reading);
  return { rows, source: { separator }, dates };
}

/** The separator is the one that yields the most rows with a date and an amount, and then the widest. */
function detectSeparator(text: string, declared: string | undefined, dates: DateParser): string {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH).split('\n', SAMPLE_LINES).join('\n');
  const candidates = [...new Set([declared ?? ',', ...SEPARATORS])].filter((mark) => sample.includes(mark));
  if (candidates.length < 2) return candidates[0] ?? ',';
  const scoreOf = (separator: string): number => {
    const rows = csvRows(sample, separator);
    const width = commonest(rows.map(({ cells }) => cells.length)) ?? 0;
    return locateTable(rows, dates).sample.length + width / SAMPLE_LENGTH;
  };
  return highest(candidates, scoreOf) ?? ',';
}
