import { countOf } from '../size-limits.js';

const TAG =
  /<(\/?)(?:\w{1,30}:)?([A-Z][\w.]{0,60})(?:\s[^<>=]{0,60}=[^<>]{0,300}|\s{0,9}\/?)>|<!\[CDATA\[|<!--/gi;
const NAMED_CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }),
);

export interface OfxElement {
  /** In upper case, with a leading slash for an end tag. */
  readonly tag: string;
  /** The text up to the next tag. */
  text: string;
  readonly line: number;
}

/**
 * The tags of OFX 1 (SGML, where values have no end tag) and OFX 2 (XML) as one flat sequence. Banks mix
 * the two and leave `&` and `<` unescaped, so an XML parser would refuse many real files.
 */
export function* ofxElements(source: string): Generator<OfxElement> {
  const pattern = new RegExp(TAG);
  let element: OfxElement = { tag: '', text: '', line: 1 };
  let position = 0;
  let lineStart = 0;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const [whole, slash = '', name] = match;
    element.text += unescape(source.slice(position, match.index));
    if (name === undefined) {
      const found = source.indexOf(whole === '<!--' ? '-->' : ']]>', pattern.lastIndex);
      const end = found < 0 ? source.length : found;
      if (whole !== '<!--') element.text += source.slice(pattern.lastIndex, end);
      pattern.lastIndex = end + ']]>'.length;
    } else {
      yield { ...element, text: element.text.trim() };
      const line = element.line + countOf('\n', source.slice(lineStart, match.index));
      element = { tag: slash + name.toUpperCase(), text: '', line };
      lineStart = match.index;
    }
    position = pattern.lastIndex;
  }
  // Text after the last tag may have been cut short, so it is not trusted.
  yield { ...element, text: '' };
}

/**
 * Replaces only character references and the standard entities. An entity that the file
 * declares stays as written.
 */
function unescape(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z]{2,4}));/gi,
    (whole, code?: string, name?: string) => {
      if (name !== undefined) return NAMED_CHARACTERS.get(name.toLowerCase()) ?? whole;
      const codePoint = Number(`0${code ?? ''}`);
      return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : whole;
    },
  );
}
