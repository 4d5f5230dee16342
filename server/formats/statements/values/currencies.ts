/** Currencies that are no longer in use. Old statements have them, but no book does. */
const FORMER_CODES =
  'ATS BEF BGN BYR CYP DEM EEK ESP FIM FRF GRD HRK IEP ITL LTL LUF LVL MTL NLG PTE ROL SIT SKK TRL VEF ZMK';
const CODES = new Set([...Intl.supportedValuesOf('currency'), ...FORMER_CODES.split(' ')]);

const CODES_BY_SYMBOL: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '€': 'EUR',
    euro: 'EUR',
    euros: 'EUR',
    '£': 'GBP',
    us$: 'USD',
    u$s: 'USD',
    dm: 'DEM',
    r$: 'BRL',
    '₹': 'INR',
    '₽': 'RUB',
    руб: 'RUB',
    rur: 'RUB',
    '₴': 'UAH',
    грн: 'UAH',
    '₪': 'ILS',
    '₺': 'TRY',
    tl: 'TRY',
    '₩': 'KRW',
    원: 'KRW',
    円: 'JPY',
    rmb: 'CNY',
    zł: 'PLN',
    kč: 'CZK',
    ft: 'HUF',
    '₫': 'VND',
    دا: 'JOD',
    دك: 'KWD',
    دب: 'BHD',
  }),
);

/** Symbols that several currencies share. */
const SHARED_SYMBOL = /^(?:[a-z]{0,3}\p{Sc}|kr|s?fr|rs|rp|rm|r|lei|лв|р|元|\p{Script=Arabic}{1,4})$/u;

/** The ISO code for a code or a symbol. Null for a symbol that several currencies share, such as $. */
export function currencyOf(text: string | undefined): string | null {
  if (text === undefined) return null;
  const code = text.toUpperCase();
  return CODES_BY_SYMBOL.get(text.toLowerCase()) ?? (CODES.has(code) ? code : null);
}

export function isCurrencySign(text: string): boolean {
  return currencyOf(text) !== null || SHARED_SYMBOL.test(text.toLowerCase());
}

export function isCurrencyCode(code: string): boolean {
  return CODES.has(code);
}
