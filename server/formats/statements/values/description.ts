import { decodeHTMLStrict } from 'entities/decode';

/** The whole of the bank's text, where a format gives a name and a memo that may repeat each other. */
export function joinNameAndMemo(name: string, memo: string): string {
  const plain = (text: string): string => text.replace(/\s+/g, ' ').toLowerCase();
  if (plain(memo).includes(plain(name))) return memo;
  return plain(name).includes(plain(memo)) ? name : `${name} ${memo}`;
}

/** Banks export the text of their web pages, and some escape it twice. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTMLStrict(decodeHTMLStrict(text)) : text;
}
