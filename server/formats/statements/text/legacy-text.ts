import iconv from 'iconv-lite';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { quote, type ReadingContext } from '../reading.js';
import { rankCodePages, WESTERN } from './code-pages.js';

const HEADER_LENGTH = 1024;
const MAX_SAMPLE_WORDS = 2000;
const MAX_CHOICES = 4;

/** Decodes text that is not Unicode: as the user says, as the file declares, or as its letters suggest. */
export function decodeLegacyText(bytes: Buffer, reading: ReadingContext): string {
  const encoding = reading.mapping.encoding ?? declaredEncoding(bytes) ?? guessEncoding(bytes, reading);
  if (isKnown(encoding)) return iconv.decode(bytes, encoding);
  throw new Refusal('unreadable_file', msg('file.unknownEncoding', { encoding: quote(encoding) }));
}

function isKnown(encoding: string): boolean {
  return !/^(?:base64|hex|_|constructor)/i.test(encoding) && iconv.encodingExists(encoding);
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const header = bytes.toString('latin1', 0, HEADER_LENGTH);
  const [, name] = /(?:CHARSET:|<\?xml[^>]*encoding=["'])([\w-]+)/i.exec(header) ?? [];
  // Exporters declare these encodings by default, whatever they write, so the declaration proves nothing.
  const isDefault = name === undefined || /utf|ascii|1252|8859-1$/i.test(name);
  return !isDefault && isKnown(name) ? name : undefined;
}

function guessEncoding(bytes: Buffer, reading: ReadingContext): string {
  const words = sampleWords(bytes);
  const { encodings, isSure } = rankCodePages(words, reading.options.currency);
  const [best = WESTERN] = encodings;
  if (isSure) return best;

  const show = (encoding: string): string => quote(iconv.decode(words, encoding));
  const guess = { encoding: best, sample: show(best) };
  if (best === WESTERN) {
    reading.warn(msg('file.encodingAssumed', guess));
  } else {
    const choices = encodings.slice(0, MAX_CHOICES).map((encoding) => ({
      label: msg('file.encoding', { encoding, sample: show(encoding) }),
      mapping: { encoding },
    }));
    reading.ask({ topic: 'encoding', why: msg('file.whichEncoding', guess), choices });
  }
  return best;
}

/** The distinct words that hold a byte beyond ASCII. */
function sampleWords(bytes: Buffer): Buffer {
  const words = new Set<string>();
  for (const [word] of bytes.toString('latin1').matchAll(/[@-\xff]{1,200}/g)) {
    if (/[\x80-\xff]/.test(word)) words.add(word);
    if (words.size === MAX_SAMPLE_WORDS) break;
  }
  return Buffer.from([...words].join(' '), 'latin1');
}
