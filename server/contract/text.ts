// Letters that Unicode does not split into a base and an accent, though people search as if it did.
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');
const TAG = /(?<![\p{L}\p{N}#&/])#([\p{L}\p{M}\p{N}_]+(?:-[\p{L}\p{M}\p{N}_]+)*)/gu;
// Most text is printable ASCII with single spaces, which is several times quicker to fold.
const PLAIN_ASCII = /^(?!.* {2})[ -~]*$/;
const MAX_TAG_LENGTH = 50;

/** The form in which text is searched: no case, no accents, single spaces. */
export function foldText(text: string): string {
  if (PLAIN_ASCII.test(text)) return text.toLowerCase().trim();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/\s+/g, ' ')
    .trim();
}

/** Names are the same if they differ in case alone. Accents count: "Resume" is not "Résumé". */
export function nameKey(name: string): string {
  return name.trim().toUpperCase().toLowerCase().normalize('NFC');
}

/** The `#tags` of a text, in lower case and without the `#`. A bare number, as in "order #12", is no tag. */
export function findTags(text: string): string[] {
  if (!text.includes('#')) return [];
  const tags = [...text.matchAll(TAG)].map(([, tag = '']) => tag.toLowerCase().normalize('NFC'));
  return [...new Set(tags)].filter((tag) => /\p{L}/u.test(tag) && tag.length <= MAX_TAG_LENGTH);
}

export function addTag(text: string, tag: string): string {
  const [key = ''] = findTags(`#${tag}`);
  return findTags(text).includes(key) ? text : `${text} #${tag}`.trim();
}

/** Cuts text to a number of UTF-16 units, without leaving half of a character. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${groupDigits(count)} ${count === 1 ? one : many}`;
}

/** Not `toLocaleString`, whose first call takes a noticeable part of a short command's time. */
export function groupDigits(integer: number): string {
  return String(integer).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** What is no JSON stays as it is, for a schema to refuse. */
export function parseJson(text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    return text;
  }
}
