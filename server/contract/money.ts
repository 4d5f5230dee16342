/** An integer count of the currency's minor unit. */
export type Money = number;

// ISO 4217's exceptions to two digits. `Intl` follows everyday usage instead, and differs between
// engines (HUF, IDR, IQD), so it must not decide what a stored integer means.
const CURRENCIES_BY_DIGITS = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
] as const;
const DIGITS = new Map(
  CURRENCIES_BY_DIGITS.flatMap(([digits, codes]) => codes.split(' ').map((code) => [code, digits])),
);

let knownCurrencies: ReadonlySet<string> | undefined;

export function isCurrency(code: string): boolean {
  knownCurrencies ??= new Set(Intl.supportedValuesOf('currency'));
  return knownCurrencies.has(code);
}

/** Whether the text is an exchange rate: a plain decimal number above zero. */
export function isRate(text: string): boolean {
  return /^\d{1,12}(\.\d{1,15})?$/.test(text) && /[1-9]/.test(text);
}

export function minorDigits(currency: string): number {
  return DIGITS.get(currency) ?? 2;
}

/** Reads plain decimal text such as `-12.5`. Null if it is anything else, or would have to be rounded. */
export function parseDecimal(text: string, digits: number): Money | null {
  const [, sign, whole = '', fraction = ''] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (whole + fraction === '' || /[1-9]/.test(fraction.slice(digits))) return null;
  const amount = Number(whole + fraction.slice(0, digits).padEnd(digits, '0'));
  if (!Number.isSafeInteger(amount)) return null;
  return sign === '-' ? negate(amount) : amount;
}

/** Writes plain decimal text such as `-12.50`. */
export function toDecimal(amount: Money, digits: number): string {
  const figures = String(Math.abs(amount)).padStart(digits + 1, '0');
  const point = figures.length - digits;
  return `${amount < 0 ? '-' : ''}${figures.slice(0, point)}${digits > 0 ? '.' : ''}${figures.slice(point)}`;
}

/** Returns a function that writes amounts as people read them, such as `€1,234.50`. */
export function moneyFormatter(
  currency: string,
  locale: string,
  options: Intl.NumberFormatOptions = {},
): (amount: Money) => string {
  const digits = minorDigits(currency);
  const format = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    ...options,
  });
  return (amount) => format.format(toDecimal(amount, digits) as Intl.StringNumericLiteral);
}

/** Like a minus sign, but never gives the float `-0`. */
export function negate(amount: Money): Money {
  return 0 - amount;
}

export function sumAmounts(items: Iterable<{ readonly amount: Money }>): Money {
  let sum = 0;
  for (const { amount } of items) sum += amount;
  return sum;
}

/** Shares out the total in proportion to the weights. The odd cents go to the largest remainders. */
export function apportion(total: Money, weights: readonly number[]): Money[] {
  const sum = BigInt(weights.reduce((a, b) => a + b, 0));
  const exact = weights.map((weight) => BigInt(total) * BigInt(weight));
  const shares = exact.map((product) => Number(product / sum));
  const oddCents = total - shares.reduce((a, b) => a + b, 0);
  const lucky = exact
    .map((product, index) => ({ index, remainder: Number(product % sum) }))
    .sort((a, b) => b.remainder - a.remainder)
    .slice(0, oddCents)
    .map(({ index }) => index);
  return shares.map((share, index) => share + Number(lucky.includes(index)));
}
