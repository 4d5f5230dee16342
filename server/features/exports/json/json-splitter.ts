import { msg } from '../../../contract/message.js';
import { type Item, NOT_AN_EXPORT, UnreadableExport } from './format.js';

/** What the text since the last outer delimiter has to be. */
type Expected = 'opening' | 'key' | 'member' | 'firstElement' | 'element' | 'afterList' | 'nothing';

// A split among 2,000 accounts, each part with the longest note, stays below this.
const MAX_ITEM_LENGTH = 32 * 2 ** 20;

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,:[]{}');

/**
 * Cuts one JSON object of any size into its members, and each member that is a list into its elements. It
 * only finds the outer delimiters and leaves the rest to `JSON.parse`, so it is several times faster than a
 * general streaming parser.
 */
export class JsonSplitter {
  private expected: Expected = 'opening';
  private key = '';
  private pending = '';
  private depth = 0;
  private isInString = false;
  private isEscaped = false;

  /** The items that this piece of text completes. */
  push(text: string): Item[] {
    if (this.expected === 'opening' && !/^\s*(\{|$)/.test(text)) throw new UnreadableExport(NOT_AN_EXPORT);
    const items: Item[] = [];
    let start = 0;
    for (let end = this.findDelimiter(text, 0); end >= 0; end = this.findDelimiter(text, start)) {
      const piece = this.pending + text.slice(start, end);
      this.pending = '';
      this.expected = this.take(piece, text.charAt(end), items);
      start = end + 1;
    }
    this.pending += text.slice(start);
    if (this.pending.length > MAX_ITEM_LENGTH) throw this.malformed();
    return items;
  }

  end(): void {
    if (this.expected === 'opening') throw new UnreadableExport(msg('restore.empty'));
    if (this.expected !== 'nothing') throw new UnreadableExport(msg('restore.cutShort'));
    if (!isBlank(this.pending)) throw this.malformed();
  }

  private findDelimiter(text: string, start: number): number {
    for (let index = start; index < text.length; index += 1) {
      const code = text.charCodeAt(index);
      if (this.isInString) {
        if (this.isEscaped) this.isEscaped = false;
        else if (code === BACKSLASH) this.isEscaped = true;
        else if (code === QUOTE) this.isInString = false;
      } else if (code === QUOTE) {
        this.isInString = true;
      } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
        if (this.depth === 0 && this.expected === (code === OPEN_LIST ? 'member' : 'opening')) return index;
        this.depth += 1;
      } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
        if (this.depth === 0) return index;
        this.depth -= 1;
      } else if (this.depth === 0 && (code === COMMA || code === COLON)) {
        return index;
      }
    }
    return -1;
  }

  private take(piece: string, delimiter: string, items: Item[]): Expected {
    const step = `${this.expected} ${delimiter}`;
    if (isBlank(piece)) {
      if (step === 'opening {' || step === 'afterList ,') return 'key';
      if (step === 'member [') return 'firstElement';
      if (step === 'firstElement ]') return 'afterList';
      if (step === 'afterList }') return 'nothing';
    }
    const value = this.parse(piece);
    if (step === 'key :' && typeof value === 'string') {
      this.key = value;
      return 'member';
    }
    items.push({ key: this.key, value });
    if (step === 'element ,' || step === 'firstElement ,') return 'element';
    if (step === 'element ]' || step === 'firstElement ]') return 'afterList';
    if (step === 'member ,') return 'key';
    if (step === 'member }') return 'nothing';
    throw this.malformed();
  }

  private parse(piece: string): unknown {
    try {
      return JSON.parse(piece);
    } catch {
      throw this.malformed();
    }
  }

  private malformed(): Error {
    return new UnreadableExport(
      this.key ? msg('restore.damagedJson', { near: this.key.slice(0, 40) }) : NOT_AN_EXPORT,
    );
  }
}

function isBlank(text: string): boolean {
  return /^[ \t\r\n]*$/.test(text);
}
