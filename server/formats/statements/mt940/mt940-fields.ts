import { linesOf } from '../text/lines.js';

/** Only the known tags, since a wrapped line of text may well begin with a time such as `:12:30`. */
const TAG = /^ *:(2[0158][CP]?|13D?|34F|6[02][FM]?|6[145]|86|90[CD]|NS):/i;
const MESSAGE_END = /^-(?:\}.*|X{3})? *$/;

export interface Mt940Field {
  readonly tag: string;
  readonly line: number;
  readonly lines: string[];
}

/** The tagged fields of a file, without the envelopes and bank headers around its messages. */
export function* mt940Fields(text: string): Generator<Mt940Field> {
  let field: Mt940Field | undefined;
  // Old German banking software writes @@ for a line end.
  for (const [written, number] of linesOf(text.includes('@@:') ? text.replaceAll('@@', '\n') : text)) {
    const line = written.includes('{4:') ? written.slice(written.indexOf('{4:') + '{4:'.length) : written;
    const [start, tag] = TAG.exec(line) ?? [];
    if (start === undefined && !MESSAGE_END.test(line)) {
      if (line.trim() !== '') field?.lines.push(line);
      continue;
    }
    if (field) yield field;
    field = tag ? { tag: tag.toUpperCase(), line: number, lines: [line.slice(start?.length)] } : undefined;
  }
  if (field) yield field;
}
