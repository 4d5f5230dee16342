// What `Intl` lists differs between browsers, and includes currencies of the past.
export const CURRENCIES_IN_USE =
  `AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF
  CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD
  HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD
  LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK
  PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT
  TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG`.split(
    /\s+/,
  );

// A currency's code begins with that of its country. These countries share one, or use another's.
const SHARED: Readonly<Record<string, string>> = {
  USD: 'EC FM GU MH PR PW SV TL VG VI',
  CHF: 'LI',
  DKK: 'FO GL',
  GBP: 'GG IM JE',
  XAF: 'CF CG CM GA GQ TD',
  XCD: 'AG DM GD KN LC VC',
  XOF: 'BF BJ CI GW ML NE SN TG',
  XPF: 'NC PF WF',
};

/** Takes a code such as `CH`. Nearly all the countries that are left over use the euro. */
export function currencyOfCountry(country: string): string | null {
  if (!/^[A-Z]{2}$/.test(country)) return null;
  const shared = Object.keys(SHARED).find((code) => SHARED[code]?.split(' ').includes(country));
  return shared ?? CURRENCIES_IN_USE.find((code) => code.startsWith(country)) ?? 'EUR';
}
