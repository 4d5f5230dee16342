import { MAX_AMOUNT } from '@contract/limits';
import { minorDigits, type Money, toDecimal } from '@contract/money';
import { calculate, CalculationError, type ExpressionToken, type Fraction } from './arithmetic';
import { type ParseResult, plainCharacters, unreadable } from './reading';

export interface AmountStyle {
  readonly currency: string;
  readonly locale: string;
}

interface Marks {
  readonly decimal: string;
  readonly group: string;
}

const MAX_LENGTH = 200;
const NOT_AN_AMOUNT = 'Type an amount, such as 12.50.';
// Thousands in threes, or in the Indian way: 12,34,567.
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/;

function marksOf(locale: string): Marks {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return { decimal: mark('decimal'), group: mark('group') };
}

function withoutCurrency(text: string, { currency, locale }: AmountStyle): string {
  const symbols = (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .filter((part) => part.type === 'currency')
      .map((part) => plainCharacters(part.value)),
  );
  return [currency, ...symbols]
    .reduce((rest, symbol) => rest.replaceAll(symbol.toLowerCase(), ' '), text.toLowerCase())
    .replace(/\p{Sc}/gu, ' ');
}

/** The index of the decimal mark, or the text's length where it has none. */
function findDecimalMark(text: string, marks: Marks, expectsThreeDecimals: boolean): number {
  const index = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  const mark = text[index];
  if (!mark || text.indexOf(mark) < index) return text.length;
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return index;
  // Only `1,234` and its like can be read both ways. A slip here is off by a factor of a thousand.
  if (mark === marks.group) return text.length;
  if (mark === marks.decimal && expectsThreeDecimals) return index;
  throw new CalculationError(`${text} is unclear: type ${text.replace(mark, '')}, or fewer decimals.`);
}

function readNumber(text: string, marks: Marks, expectsThreeDecimals: boolean): Fraction {
  const point = findDecimalMark(text, marks, expectsThreeDecimals);
  const whole = text.slice(0, point).replace(/[.,' ]/g, '_');
  const decimals = text.slice(point + 1);
  if (whole + decimals === '') throw new CalculationError(NOT_AN_AMOUNT);
  if (!/^\d*$/.test(decimals) || (whole.includes('_') && !GROUPED.test(whole))) {
    throw new CalculationError(`Check the separators in ${text}.`);
  }
  return {
    numerator: BigInt(whole.replaceAll('_', '') + decimals),
    denominator: 10n ** BigInt(decimals.length),
  };
}

function tokenize(text: string, style: AmountStyle): ExpressionToken[] {
  const plain = withoutCurrency(plainCharacters(text), style).replace(/[x×]/g, '*').replace(/÷/g, '/');
  if (!/\d/.test(plain) || /[^\d.,' +\-*/()]/.test(plain)) throw new CalculationError(NOT_AN_AMOUNT);
  // A factor, such as a price per litre, may well have more decimals than the currency.
  const expectsThreeDecimals = minorDigits(style.currency) >= 3 || /[*/]/.test(plain);
  const marks = marksOf(style.locale);
  return plain
    .split(/([+\-*/()])/)
    .map((piece) => piece.trim())
    .filter(Boolean)
    .map((piece) => (/[+\-*/()]/.test(piece) ? piece : readNumber(piece, marks, expectsThreeDecimals)));
}

/** Reads an amount or a calculation as people type it. It never rounds, and never guesses. */
export function readAmount(text: string, style: AmountStyle): ParseResult<Money> {
  if (text.length > MAX_LENGTH) return unreadable('This is too long for an amount.');
  const digits = minorDigits(style.currency);
  try {
    const { numerator, denominator } = calculate(tokenize(text, style));
    const scaled = numerator * 10n ** BigInt(digits);
    const value = Number(scaled / denominator);
    if (Math.abs(value) > MAX_AMOUNT) return unreadable('This amount is too large.');
    if (scaled % denominator === 0n) return { value };
    const limit = digits === 0 ? 'no decimals' : `${digits} decimals`;
    return unreadable(
      `${style.currency} has ${limit}, and this comes to ${writeAmount(value, style)} and a bit.`,
    );
  } catch (error) {
    if (error instanceof CalculationError) return unreadable(error.message);
    throw error;
  }
}

/** The text to edit an amount in, which `readAmount` reads back. */
export function writeAmount(amount: Money, { currency, locale }: AmountStyle): string {
  return toDecimal(amount, minorDigits(currency)).replace('.', marksOf(locale).decimal);
}
