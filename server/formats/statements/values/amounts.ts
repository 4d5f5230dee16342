import { MAX_AMOUNT } from '../../../contract/limits.js';
import { type Money, negate, parseDecimal } from '../../../contract/money.js';
import type { DecimalMark } from '../../../contract/statements.js';
import { currencyOf, isCurrencySign } from './currencies.js';

const MAX_LENGTH = 48;
const PARTS = /^(\D*?)((?:\d|(?<![\p{L}])[.,](?=\d))(?:[\d.,' ]*\d)?)(\D*)$/u;
const PLAIN = /^-?\d+[.,]\d\d$/;
const GROUPED = /^(?:\d*|[1-9]\d{0,2}(?:[.,' ]\d{2,3})*[.,' ]\d{3})$/;
const DOUBTFUL = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** What a spreadsheet's binary fractions leave behind, as in 12.300000000000001. */
const FLOAT_NOISE = /\.\d{0,4}(?:0{7}|9{7})\d+$/;

export type WrittenSign = 'none' | 'minus' | 'plus' | 'debit' | 'credit';

/** An amount as it is written, before the file's decimal mark and currency are known. */
export interface WrittenAmount {
  /** Digits, with their decimal and grouping marks. */
  readonly figures: string;
  readonly sign: WrittenSign;
  /** The decimal mark, if the figures alone show it. Null for 1,234, which can be read both ways. */
  readonly mark: DecimalMark | null;
  readonly currency: string | null;
}

const SIGN_WORDS: ReadonlyMap<string, WrittenSign> = new Map([
  ...['dr', 'db', 'd', 's', 'af', 'debit', 'dt', 'дт', 'χ', '借', '支'].map(
    (word) => [word, 'debit'] as const,
  ),
  ...['cr', 'c', 'h', 'bij', 'credit', 'ct', 'кт', 'π', '贷', '收'].map((word) => [word, 'credit'] as const),
]);

/** Takes apart text such as `-1.234,50 €`, `($12.00)`, `12.00-` or `5.00 CR`. */
export function parseAmount(text: string | undefined): WrittenAmount | null {
  if (text === undefined || text.length > MAX_LENGTH) return null;
  if (PLAIN.test(text)) return plainAmount(text);
  const [, before = '', figures, after = ''] = PARTS.exec(withoutExponent(plainCharacters(text))) ?? [];
  if (figures === undefined) return null;
  const mark = evidentMark(figures);
  const surroundings = readSurroundings(before, after);
  if (!surroundings || !GROUPED.test(splitAt(figures, mark).whole)) return null;
  return { figures, mark, sign: surroundings.sign, currency: surroundings.currency };
}

export function isNegative({ sign }: WrittenAmount): boolean {
  return sign === 'minus' || sign === 'debit';
}

export function isZero({ figures }: WrittenAmount): boolean {
  return !/[1-9]/.test(figures);
}

export function isDoubtful({ figures }: WrittenAmount): boolean {
  return DOUBTFUL.test(figures);
}

/** Null if the amount would have to be rounded, or is too large. */
export function toMoney(written: WrittenAmount | null, fileMark: DecimalMark, digits: number): Money | null {
  if (!written) return null;
  const decimal = unsignedDecimal(written, fileMark);
  const size = parseDecimal(FLOAT_NOISE.test(decimal) ? Number(decimal).toFixed(4) : decimal, digits);
  if (size === null || size > MAX_AMOUNT) return null;
  return isNegative(written) ? negate(size) : size;
}

/** Plain decimal text, such as `1234.50`. */
export function unsignedDecimal(written: WrittenAmount, fileMark: DecimalMark): string {
  const { whole, fraction } = splitAt(written.figures, isDoubtful(written) ? fileMark : written.mark);
  return `${whole.replace(/\D/g, '')}.${fraction}`;
}

/** Most amounts are as plain as -12.50, and need no more work than this. */
function plainAmount(text: string): WrittenAmount {
  const sign = text.startsWith('-') ? 'minus' : 'none';
  return {
    figures: sign === 'minus' ? text.slice(1) : text,
    sign,
    mark: text.includes('.') ? '.' : ',',
    currency: null,
  };
}

function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[’‘´]/g, "'")
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–—‐△▲]/g, '-');
}

/** Some programs write ten million as 1.0E7. */
function withoutExponent(text: string): string {
  return /^-?\d(?:\.\d+)?e[-+]?0?\d$/i.test(text) && /[.+]/.test(text) ? Number(text).toFixed(6) : text;
}

function evidentMark(figures: string): DecimalMark | null {
  const at = Math.max(figures.lastIndexOf('.'), figures.lastIndexOf(','));
  if (at < 0 || DOUBTFUL.test(figures)) return null;
  const last = figures[at] === '.' ? '.' : ',';
  if (figures.indexOf(last) === at) return last;
  return last === '.' ? ',' : '.';
}

function splitAt(figures: string, mark: DecimalMark | null): { whole: string; fraction: string } {
  const at = mark === null ? -1 : figures.lastIndexOf(mark);
  return at < 0
    ? { whole: figures, fraction: '' }
    : { whole: figures.slice(0, at), fraction: figures.slice(at + 1) };
}

function readSurroundings(before: string, after: string): Pick<WrittenAmount, 'sign' | 'currency'> | null {
  // In "12,-" the dash stands for no cents.
  const around = `${before} ${after.replace(/^[.,]-{0,2}/, '')}`;
  if ((around.match(/[-+]/g)?.length ?? 0) > 1) return null;

  let sign: WrittenSign = around.includes('+') ? 'plus' : 'none';
  if (around.includes('-') || (before.includes('(') && after.includes(')'))) sign = 'minus';
  let currency: string | null = null;
  for (const word of around.replace(/\./g, '').match(/[^-+()'* ]+/g) ?? []) {
    const wordSign = SIGN_WORDS.get(word.toLowerCase());
    if (wordSign && (word.length > 1 || after.includes(word))) sign = wordSign;
    else if (isCurrencySign(word)) currency ??= currencyOf(word);
    else return null;
  }
  return { sign, currency };
}
