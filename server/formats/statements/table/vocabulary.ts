import { foldText } from '../../../contract/text.js';

const MAX_TEXT_LENGTH = 120;
/** A phrase must be this long to be looked for inside words. A shorter one would match unrelated words. */
const MIN_PART_LENGTH = 5;
const UNSPACED_SCRIPT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;

/** Phrases with one meaning, compared without regard to case, accents or punctuation. */
export class Vocabulary {
  private readonly phrases: ReadonlySet<string>;
  private readonly parts: readonly string[];

  /** Takes phrases with commas between. */
  constructor(list: string) {
    this.phrases = new Set(list.split(',').map((phrase) => wordsOf(phrase).join('')));
    this.parts = [...this.phrases].filter(
      (phrase) => phrase.length >= MIN_PART_LENGTH || (phrase.length > 1 && UNSPACED_SCRIPT.test(phrase)),
    );
  }

  /** Whether the text is one of the phrases. */
  has(text: string): boolean {
    return this.phrases.has(wordsOf(text).join(''));
  }

  /** Whether the text contains one of the phrases, even inside a compound such as "Buchungsdatum". */
  occursIn(text: string): boolean {
    const words = wordsOf(text);
    const joined = words.join('');
    return (
      this.phrases.has(joined) ||
      words.some((word) => this.phrases.has(word)) ||
      this.parts.some((part) => joined.includes(part))
    );
  }
}

function wordsOf(text: string): string[] {
  return text.length > MAX_TEXT_LENGTH ? [] : (foldText(text).match(/[\p{L}\p{M}]+/gu) ?? []);
}
