import { isFiller, isNameWord, wordsOf } from '../../rules/index.js';

const MAX_WORDS = 40;
const MIN_PREFIX_LENGTH = 4;
const MIN_INFIX_LENGTH = 6;
const UNSPACED_SCRIPT =
  /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}]/u;

const COUNTER = /(?<![\d/])(\d{1,2}) ?(?:\/|of|von|de|sur|di|van) ?(\d{1,2})(?![\d/])/gi;

/** A text to compare with other texts. It is split into words on first need, and only once. */
export class PayeeText {
  private parts: { readonly words: string[]; readonly joined: string } | undefined;

  constructor(readonly text: string) {}

  /** From 0 to 1: how much of the shorter text occurs in the other. For two texts from a bank. */
  overlap(other: PayeeText): number {
    if (this.text === other.text) return 1;
    return Math.max(this.shareIn(other), other.shareIn(this));
  }

  /** Like `overlap`, but 0 unless they have a name in common. For a typed text and a bank's. */
  likeness(other: PayeeText): number {
    if (this.text === other.text && /\p{L}/u.test(this.text)) return 1;
    const isNamedIn = (a: PayeeText, b: PayeeText): boolean =>
      a.parsed.words.some((word) => word.length > 1 && !/\d/.test(word) && b.has(word));
    const isSame = this.parsed.joined !== '' && this.parsed.joined === other.parsed.joined;
    if (isSame) return 1;
    return isNamedIn(this, other) || isNamedIn(other, this) ? this.overlap(other) : 0;
  }

  /**
   * Whether this text has every word of `name`. A generic name such as "Visa" counts only if the text
   * has no other name in it.
   */
  mentions(name: PayeeText): boolean {
    const { words } = name.parsed;
    if (words.length === 0) return false;
    const isBare = !words.some(isNameWord) && this.parsed.words.some(isNameWord);
    return !isBare && words.every((word) => this.has(word));
  }

  /** Whether both texts begin with the same name, whatever follows it, such as a town or a reference. */
  startsAlike(other: PayeeText): boolean {
    const name = this.parsed.words.find(isNameWord);
    return name !== undefined && name === other.parsed.words.find(isNameWord);
  }

  /** Whether the texts have different counters, as instalments 1/3 and 2/3 do. */
  hasOtherCounter(other: PayeeText): boolean {
    if (this.text === other.text || !/\d/.test(this.text)) return false;
    const countersOf = ({ text }: PayeeText): [number, number][] =>
      [...text.matchAll(COUNTER)].map(([, nth, total]) => [Number(nth), Number(total)]);
    const theirs = countersOf(other);
    return countersOf(this).some(([nth, total]) => {
      const rivals = theirs.filter(([otherNth, otherTotal]) => otherTotal === total && otherNth <= total);
      return nth <= total && rivals.length > 0 && rivals.every(([otherNth]) => otherNth !== nth);
    });
  }

  private shareIn(other: PayeeText): number {
    const { words } = this.parsed;
    return words.length === 0 ? 0 : words.filter((word) => other.has(word)).length / words.length;
  }

  // Also finds a word inside longer words, since banks cut names short and run words together.
  private has(word: string): boolean {
    const { words, joined } = this.parsed;
    if (words.includes(word)) return true;
    if (/\d/.test(word)) return false;
    if (word.length >= MIN_INFIX_LENGTH || UNSPACED_SCRIPT.test(word)) return joined.includes(word);
    return word.length >= MIN_PREFIX_LENGTH && words.some((own) => own.startsWith(word));
  }

  private get parsed(): NonNullable<typeof this.parts> {
    if (this.parts) return this.parts;
    const all = wordsOf(this.text);
    const telling = all.some(isNameWord) ? all.filter((word) => !isFiller(word)) : all;
    return (this.parts = { words: [...new Set(telling)].slice(0, MAX_WORDS), joined: all.join('') });
  }
}
