import { analyse } from 'chardet';
import iconv from 'iconv-lite';

export const WESTERN = 'windows-1252';

const WESTERN_ALPHABETS = ['äöüßé', 'àâçéèêëîïôùûüœ', 'áéíóúñüç', 'áàâãçéêíóôõú', 'àèéìòù', 'åäöæøéü'];
const CENTRAL_ALPHABETS = [
  'ąćęłńóśźż',
  'áčďéěíňóřšťúůýž',
  'áäčďéíĺľňóôŕšťúýž',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţ',
];
const CENTRAL_CURRENCIES = 'PLN CZK HUF RON HRK RSD BAM';
const WESTERN_CURRENCIES = 'EUR GBP USD CAD AUD NZD CHF DKK NOK SEK ISK BRL MXN ARS CLP COP ZAR';
/** The account's currency counts for more than the detector, whose confidence is at most 100. */
const LOCAL_FAVOUR = 200;
const RUSSIAN = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ';
const SYMBOLS = '€£¥§°ºª«»–—‘’‚“”„…•·´©®™№\u00a0';

interface CodePage {
  readonly encoding: string;
  /** For each language of this code page, its letters beyond ASCII, as the inside of a character class. */
  readonly alphabets: readonly string[];
  readonly isLatin: boolean;
  readonly currencies: string;
}

function codePage(encoding: string, isLatin: boolean, alphabets: string[], currencies = ''): CodePage {
  return { encoding, isLatin, alphabets, currencies };
}

/** The commoner code pages come first, so they win ties. */
const CODE_PAGES = [
  codePage(WESTERN, true, [...WESTERN_ALPHABETS, 'áðéíóúýþæö'], WESTERN_CURRENCIES),
  codePage('windows-1250', true, CENTRAL_ALPHABETS, CENTRAL_CURRENCIES),
  codePage('iso-8859-2', true, CENTRAL_ALPHABETS, CENTRAL_CURRENCIES),
  codePage('windows-1254', true, ['çğıİöşüâ'], 'TRY'),
  codePage('windows-1257', true, ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž']),
  codePage('cp850', true, WESTERN_ALPHABETS),
  codePage('cp852', true, CENTRAL_ALPHABETS, CENTRAL_CURRENCIES),
  codePage('macintosh', true, WESTERN_ALPHABETS),
  codePage('windows-1251', false, [RUSSIAN], 'RUB UAH BGN BYN KZT'),
  codePage('shift_jis', false, ['\u3000-\u30ff\u4e00-\u9fff\uff01-\uff9f'], 'JPY'),
  codePage('gb18030', false, ['\u3000-\u303f\u4e00-\u9fff\uff01-\uffe5'], 'CNY'),
  codePage('euc-kr', false, ['\uac00-\ud7a3'], 'KRW'),
  codePage('big5', false, ['\u3000-\u303f\u4e00-\u9fff\uff01-\uffe5'], 'TWD HKD'),
  codePage('windows-1253', false, ['ά-ώΐ']),
  codePage('windows-1255', false, ['א-ת'], 'ILS'),
  codePage('windows-1256', false, ['\u0600-\u06ff'], 'AED SAR EGP JOD KWD'),
  codePage('koi8-r', false, [RUSSIAN]),
];

/**
 * Ranks code pages by how well the words then spell one language. A statistical detector alone fails on
 * statements, which hold little prose; it only breaks ties between scripts other than Latin.
 */
export function rankCodePages(words: Buffer, currency?: string): { encodings: string[]; isSure: boolean } {
  const detected = new Map(analyse(words).map(({ name, confidence }) => [name.toLowerCase(), confidence]));
  const ranked = CODE_PAGES.map((page) => {
    const text = iconv.decode(words, page.encoding);
    const isLocal = currency !== undefined && page.currencies.includes(currency);
    // Almost any bytes decode as Chinese or Korean, so a fit in a small alphabet is better evidence.
    const isSmallAlphabet = text.length === words.length && page.encoding !== 'shift_jis';
    const confidence = page.isLatin
      ? 100
      : (detected.get(page.encoding) ?? 0) / 2 + (isSmallAlphabet ? 25 : 0);
    return {
      encoding: page.encoding,
      text,
      fit: fitOf(text, page),
      favour: (isLocal ? LOCAL_FAVOUR : 0) + confidence,
    };
  }).sort((a, b) => b.fit - a.fit || b.favour - a.favour);

  const distinct = ranked.filter(({ text }, at) => ranked.findIndex((other) => other.text === text) === at);
  const [best, next] = distinct;
  const isSure = best?.fit === 1 && (next?.fit !== 1 || best.favour - next.favour >= LOCAL_FAVOUR / 2);
  return { encodings: distinct.map(({ encoding }) => encoding), isSure };
}

/** The share of the characters beyond ASCII that look right. */
function fitOf(text: string, { alphabets, isLatin }: CodePage): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const known = alphabets.map((letters) => count(new RegExp(`(?!\\p{ASCII})[${letters}${SYMBOLS}]`, 'giu')));
  const oddities =
    count(/\p{Ll}(?!\p{ASCII})\p{Lu}/gu) +
    count(/\p{L}[€£¥§•©®™‚„…«]\p{L}/gu) +
    count(
      isLatin
        ? /\P{ASCII}(?=\P{ASCII}{3})|(?<!\S)\P{ASCII}{2,3}(?!\S)/gu
        : /[a-z]\P{ASCII}|\P{ASCII}[a-z]/giu,
    );
  return (Math.max(...known) - oddities) / count(/\P{ASCII}/gu);
}
