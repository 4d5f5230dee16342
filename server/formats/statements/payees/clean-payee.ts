import { decodeEntities } from '../values/description.js';
import {
  AFTER_NAME,
  GENERIC,
  LABELLED_NAME,
  OPERATION,
  PLACE,
  PROCESSOR,
  ROUTED,
  ROUTING_WORD,
} from './bank-phrases.js';

const MAX_LENGTH = 400;
const MAX_PREFIXES = 8;
/** More words than this are a sentence, not a name. */
const MAX_WORDS = 8;
const EDGES = /^[\s,:;/*_'"–-]+|[\s,:;/*_'"(–-]+$/g;
/** A date, a time, an amount, a card's number or a reference. "7-Eleven" and "Studio 54" have none. */
const CODE = /\d[^\p{L}\s]*\d[^\p{L}\s]*\d|\d[./:]\d|^[x*]{3}|(?:\d+\p{L}+){2}/iu;
/** A name may end in a number, as "Bet365" does. */
const NAME_WITH_NUMBER = /^\p{L}{3,}\d{1,3}$/u;

/** The other party's name in a bank's text, as it is written there. Empty if the text holds none. */
export function cleanPayee(text: string): string {
  let rest = decodeEntities(text.slice(0, MAX_LENGTH)).replace(/[\r\n]+/g, ' ');
  rest = labelledName(rest) ?? routedName(rest) ?? rest;
  for (let count = 0; count < MAX_PREFIXES; count += 1) {
    const shorter = withoutPrefix(rest.replace(EDGES, ''));
    if (shorter === rest) break;
    rest = shorter;
  }

  const words = (rest.split(AFTER_NAME, 1)[0] ?? '').split(' ');
  const end = words.findIndex(isCode);
  const name = (end < 0 ? words : words.slice(0, end)).join(' ').replace(EDGES, '').replace(PLACE, '');
  return /\p{L}.*[\p{L}\p{N}]/u.test(name) && name.split(' ').length <= MAX_WORDS && !GENERIC.test(name)
    ? name
    : '';
}

/** A name that the text itself labels as one. */
export function labelledName(text: string): string | undefined {
  return /[:/]/.test(text) ? LABELLED_NAME.exec(text.slice(0, MAX_LENGTH))?.[1] : undefined;
}

/** The first field that is neither a code nor an address, as in "UPI/DR/4123/MOON BAKERY/moon@bank". */
function routedName(text: string): string | undefined {
  if (!ROUTED.test(text)) return undefined;
  return text
    .split(/[-/*]/)
    .map((field) => field.trim())
    .find((field) => /^\p{L}[^\d@]+$/u.test(field) && !ROUTING_WORD.test(field));
}

function withoutPrefix(text: string): string {
  const [first = ''] = text.split(' ', 1);
  const prefix =
    PROCESSOR.exec(text)?.[0] ??
    operationIn(text) ??
    (isCode(first) && !/^\p{L}{3}.*[*#]/u.test(first) ? first : '');
  return text.slice(prefix.length);
}

/** A short code counts only in capitals, so that "So Fresh" keeps its name. */
function operationIn(text: string): string | undefined {
  const [operation] = OPERATION.exec(text) ?? [];
  return operation &&
    (operation.length > 4 ||
      operation === operation.toUpperCase() ||
      /^(?:pix|to$|from$|lønn|giro)/i.test(operation))
    ? operation
    : undefined;
}

function isCode(word: string): boolean {
  return /[\d*x]/i.test(word) && CODE.test(word) && !NAME_WITH_NUMBER.test(word);
}
