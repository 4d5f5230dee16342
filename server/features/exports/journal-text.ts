// Neither hledger nor Ledger can escape a character, so a special character is replaced by
// its full-width form.
import { truncate } from '../../contract/text.js';

// Ledger refuses a line of more than 4,096 bytes, and a UTF-16 unit takes up to three.
const MAX_TEXT_LENGTH = 1000;
const TO_FULL_WIDTH = 0xfee0;

/** For a payee or a description. There, ";" starts a comment and "|" separates payee from description. */
export function asHeading(text: string): string {
  return defuse(text, /[;|]/g);
}

/** A comment, where "name:" is a tag or an expression and "[…]" a date. */
export function asComment(text: string): string {
  return defuse(text, /[:[\]]/g);
}

/** One segment of a journal account name for each id. A name that is taken once cleaned gets "#id" added. */
export function asAccountNames(named: Iterable<{ id: number; name: string }>): Map<number, string> {
  const names = new Map<number, string>();
  const taken = new Set<string>();
  for (const { id, name } of named) {
    let text = defuse(name, /[:;]/g);
    while (text === '' || taken.has(text)) text = `${text} #${id}`.trim();
    taken.add(text);
    names.set(id, text);
  }
  return names;
}

function defuse(text: string, special: RegExp): string {
  return truncate(text, MAX_TEXT_LENGTH)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(special, (character) => String.fromCharCode(character.charCodeAt(0) + TO_FULL_WIDTH));
}
