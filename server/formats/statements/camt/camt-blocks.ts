import { SaxesParser } from 'saxes';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';

const REPORTS = new Set(['Stmt', 'Rpt', 'Ntfctn']);
const MAX_DEPTH = 40;
const MAX_NAME_LENGTH = 100;

/** A child of a statement, such as `Acct`, `Bal` or `Ntry`, with its texts by path: `BookgDt/Dt`, `Amt@Ccy`. */
export class CamtBlock {
  private readonly texts = new Map<string, string[]>();

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  add(path: string, text: string): void {
    const texts = this.texts.get(path) ?? [];
    this.texts.set(path, texts);
    texts.push(text);
  }

  all(path: string): readonly string[] {
    return this.texts.get(path) ?? [];
  }

  /** The text at the first of these paths that has a text. */
  first(...paths: string[]): string | undefined {
    return paths.map((path) => this.all(path)[0]).find((text) => text !== undefined);
  }
}

export interface CamtListener {
  startStatement(): void;
  block(block: CamtBlock): void;
}

/** Streams the document, so that only one entry at a time is in memory. Namespaces are ignored. */
export function streamCamtBlocks(xml: string, listener: CamtListener): void {
  const start = xml.indexOf('<');
  const linesBefore = xml.slice(0, start).split('\n').length - 1;
  const parser = new SaxesParser();
  const refuse = (key: 'file.camtMalformed' | 'file.camtEntities' | 'file.camtUnknown'): never => {
    throw new Refusal('unreadable_file', msg(key, { line: parser.line + linesBefore }));
  };
  const open: string[] = [];
  let block: CamtBlock | undefined;
  let blockDepth = 0;
  let text = '';
  const path = (): string => open.slice(blockDepth).join('/');

  parser.on('error', () => refuse('file.camtMalformed'));
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) refuse('file.camtEntities');
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('opentag', ({ name: qualified, attributes }) => {
    const name = qualified.slice(qualified.indexOf(':') + 1);
    const parent = open.at(-1) ?? '';
    if (open.push(name) > MAX_DEPTH || name.length > MAX_NAME_LENGTH) refuse('file.camtUnknown');
    text = '';
    if (block) {
      if (attributes['Ccy']) block.add(`${path()}@Ccy`, attributes['Ccy']);
    } else if (REPORTS.has(name)) {
      listener.startStatement();
    } else if (REPORTS.has(parent)) {
      [block, blockDepth] = [new CamtBlock(name, parser.line + linesBefore), open.length];
    }
  });
  parser.on('closetag', () => {
    if (block && open.length === blockDepth) {
      listener.block(block);
      block = undefined;
    } else if (text.trim() !== '') {
      block?.add(path(), text.trim());
    }
    text = '';
    open.pop();
  });
  parser.write(xml.slice(start)).close();
}
