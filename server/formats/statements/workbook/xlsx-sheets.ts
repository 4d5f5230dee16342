// Streams the XML of a workbook. The libraries build every cell as an object first, which takes three times the memory.
import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import { addDays, type IsoDate } from '../../../contract/dates.js';
import { checkTableSize } from '../size-limits.js';
import { type GridRow, PackedRow } from '../table/grid.js';
import { EXCEL_EPOCH } from '../values/dates.js';
import { cellText, MAC_EPOCH, type Workbook } from './sheet.js';

const CHUNK_BYTES = 256 * 1024;
const MAX_DAY_NUMBER = 2_900_000;
/** The built-in number formats that show a date, those of East Asia included. */
const DATE_FORMAT_ID = /^(?:1[4-7]|22|2[7-9]|3[0-16]|5[0-8])$/;

type Attributes = Partial<Record<string, string>>;

interface Listener {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

interface Lookups {
  readonly strings: readonly string[];
  /** For each style, whether it shows a number as a date. */
  readonly dateStyles: readonly boolean[];
  readonly epoch: IsoDate;
}

export function loadXlsx(files: ReadonlyMap<string, Buffer>): Workbook {
  const links = elementsOf(files.get('xl/_rels/workbook.xml.rels'), 'Relationship');
  const partOf = (link: Attributes | undefined): Buffer | undefined =>
    files.get(posix.resolve('/xl', link?.['Target'] ?? '').slice(1));
  const partOfType = (type: string): Buffer | undefined =>
    partOf(links.find((link) => link['Type']?.endsWith(`/${type}`))) ?? files.get(`xl/${type}.xml`);

  const workbook = files.get('xl/workbook.xml');
  const countsFrom1904 = /^(?:1|true)$/.test(elementsOf(workbook, 'workbookPr')[0]?.['date1904'] ?? '');
  const lookups = {
    strings: readSharedStrings(partOfType('sharedStrings')),
    dateStyles: readDateStyles(partOfType('styles')),
    epoch: countsFrom1904 ? MAC_EPOCH : EXCEL_EPOCH,
  };
  const size = { cells: 0 };
  const sheets = elementsOf(workbook, 'sheet').map((sheet) => {
    const linkId = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
    const part = partOf(links.find((link) => link['Id'] === linkId));
    if (!part) throw new Error('A sheet is missing.');
    return { name: sheet['name'] ?? '', rows: readRows(part, lookups, size) };
  });
  return { sheets, epoch: lookups.epoch };
}

function readRows(sheet: Buffer, lookups: Lookups, size: { cells: number }): GridRow[] {
  const rows: GridRow[] = [];
  let line = 0;
  let cells: string[] = [];
  let cell: Attributes = {};
  let value = '';
  stream(sheet, {
    open(name, attributes) {
      if (name === 'row') [line, cells] = [parseInt(attributes['r'] ?? '') || line + 1, []];
      if (name === 'c') [cell, value] = [attributes, ''];
    },
    close(name, text) {
      if (name === 'v' || name === 't') value += text;
      if (name === 'c' && value === '' && cell['r'] === undefined) cells.push('');
      if (name === 'c' && value !== '') {
        const column = columnOf(cell['r']) ?? cells.length;
        // One far-off cell makes its whole row that wide.
        checkTableSize(line, size.cells + column);
        cells[column] = cellText(valueOf(cell, value, lookups));
      }
      if (name !== 'row' || !cells.some(Boolean)) return;
      size.cells += cells.length;
      rows.push(new PackedRow(line, cells));
    },
  });
  return rows;
}

function valueOf(
  { t: type = 'n', s: style }: Attributes,
  value: string,
  { strings, dateStyles, epoch }: Lookups,
): string | number | undefined {
  if (type === 's') return strings[Number(value)];
  if (type !== 'n') return type === 'b' ? undefined : value;
  const number = Number(value);
  return dateStyles[Number(style)] && number >= 1 && number < MAX_DAY_NUMBER
    ? addDays(epoch, Math.floor(number))
    : number;
}

/** "C7" is in column 2. */
function columnOf(reference: string | undefined): number | undefined {
  const [letters] = /^[A-Z]{1,8}/i.exec(reference ?? '') ?? [];
  return letters === undefined
    ? undefined
    : Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function readSharedStrings(part: Buffer | undefined): string[] {
  const strings: string[] = [];
  let runs: string[] = [];
  stream(part, {
    close(name, text) {
      if (name === 't') runs.push(text);
      // The reading of a Japanese text is no part of it.
      if (name === 'rPh') runs.pop();
      if (name !== 'si') return;
      strings.push(runs.join(''));
      runs = [];
    },
  });
  return strings;
}

function readDateStyles(part: Buffer | undefined): boolean[] {
  const codes = new Map(
    elementsOf(part, 'numFmt').map((format) => [format['numFmtId'], format['formatCode']]),
  );
  const styles: boolean[] = [];
  let isInList = false;
  stream(part, {
    open(name, { numFmtId = '' }) {
      isInList ||= name === 'cellXfs';
      if (!isInList || name !== 'xf') return;
      const code = codes.get(numFmtId)?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
      styles.push(code === undefined ? DATE_FORMAT_ID.test(numFmtId) : /yy|d.*m|m.*d/i.test(code));
    },
    close: (name) => (isInList &&= name !== 'cellXfs'),
  });
  return styles;
}

function elementsOf(part: Buffer | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  stream(part, { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

/** Throws at XML that is not well-formed. Prefixes are dropped from the elements' names. */
function stream(part: Buffer | undefined, listener: Listener): void {
  if (!part) return;
  const [parser, decoder] = [new SaxesParser(), new TextDecoder()];
  const localOf = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    listener.open?.(localOf(name), attributes);
  });
  parser.on('closetag', ({ name }) => listener.close?.(localOf(name), text));
  for (let at = 0; at < part.length; at += CHUNK_BYTES)
    parser.write(decoder.decode(part.subarray(at, at + CHUNK_BYTES), { stream: true }));
  parser.close();
}
