import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import { quote } from '../../statements/reading.js';
import { badLine } from '../faults.js';
import {
  type GncAccount,
  type GncBook,
  gncDay,
  type GncSchedule,
  type GncSplit,
  type GncTransaction,
  templateSplit,
} from './gnucash-data.js';

const RECORDS = new Set(['gnc:account', 'gnc:transaction', 'gnc:schedxaction', 'gnc:budget']);
const MAX_DEPTH = 60;
/** V8 copies a shorter piece of a text anyway. */
const SHORTEST_SLICE = 13;

type Texts = AsyncIterable<string> | Iterable<string>;

/** Names are without their prefix: `act:name` is `name`. */
class Element {
  readonly children: Element[] = [];
  text = '';

  constructor(readonly name: string) {}

  find(...path: string[]): Element | undefined {
    return path.reduce<Element | undefined>(
      (parent, name) => parent?.children.find((child) => child.name === name),
      this,
    );
  }

  textAt(...path: string[]): string {
    const text = this.find(...path)?.text.trim() ?? '';
    // A copy, since a piece of the file's text would keep all of that in memory.
    return text.length < SHORTEST_SLICE ? text : Buffer.from(text).toString();
  }

  /** GnuCash keeps optional fields as keys with values, which can hold more of them. */
  slot(key: string): Element | undefined {
    return (this.find('slots') ?? this).children
      .find((slot) => slot.find('key')?.text === key)
      ?.find('value');
  }
}

/** The oldest versions declare no encoding, and write in that of the system. */
export function isUtf8GnuCash(start: string): boolean {
  return /^<\?xml[^>]*"utf-8"[^>]*>\s*<gnc-v2/i.test(start);
}

/** UTF-8 as text. GnuCash has let control characters into its files, which XML forbids. */
export async function* xmlPieces(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new StringDecoder();
  for await (const piece of pieces) yield decoder.write(piece).replace(/[^\t\n\r -\ufffd]/g, '');
}

export async function gnuCashFromXml(xml: Texts): Promise<GncBook> {
  const accounts: GncAccount[] = [];
  const transactions: GncTransaction[] = [];
  const templates: Element[] = [];
  const schedules: Element[] = [];
  let hasBudgets = false;
  await streamRecords(xml, (record, isTemplate) => {
    if (record.name === 'account' && !isTemplate) accounts.push(accountOf(record));
    else if (record.name === 'transaction' && !isTemplate) transactions.push(transactionOf(record, splitOf));
    else if (record.name === 'transaction') templates.push(record);
    else if (record.name === 'schedxaction') schedules.push(record);
    else hasBudgets ||= record.name === 'budget';
  });
  return {
    accounts,
    transactions,
    schedules: schedules.map((schedule) => scheduleOf(schedule, templates)),
    hasBudgets,
  };
}

/** Only one record at a time is in memory as a tree. */
async function streamRecords(
  xml: Texts,
  take: (record: Element, isTemplate: boolean) => void,
): Promise<void> {
  const parser = new SaxesParser();
  const open: Element[] = [];
  let isTemplate = false;
  parser.on('error', () => {
    throw badLine(parser.line);
  });
  parser.on('opentag', ({ name }) => {
    if (name === 'gnc:template-transactions') isTemplate = true;
    if (open.length === 0 && !RECORDS.has(name)) return;
    const element = new Element(name.slice(name.indexOf(':') + 1));
    open.at(-1)?.children.push(element);
    if (open.push(element) > MAX_DEPTH) throw badLine(parser.line);
  });
  parser.on('text', (text) => {
    const element = open.at(-1);
    if (element?.children.length === 0) element.text += text;
  });
  parser.on('closetag', ({ name }) => {
    if (name === 'gnc:template-transactions') isTemplate = false;
    const element = open.pop();
    if (element && open.length === 0) take(element, isTemplate);
  });
  for await (const piece of xml) parser.write(piece);
  parser.close();
}

function accountOf(account: Element): GncAccount {
  return {
    id: account.textAt('id'),
    name: account.textAt('name'),
    type: account.textAt('type'),
    commodity: account.textAt('commodity', 'id'),
    parentId: account.textAt('parent'),
    isHidden: account.slot('hidden')?.text === 'true',
  };
}

function transactionOf(transaction: Element, readSplit: (split: Element) => GncSplit): GncTransaction {
  const description = transaction.textAt('description');
  const day = transaction.slot('date-posted')?.textAt('gdate');
  return {
    date: gncDay(day ?? transaction.textAt('date-posted', 'date'), quote(description)),
    currency: transaction.textAt('currency', 'id'),
    description,
    notes: transaction.slot('notes')?.textAt() ?? '',
    splits: transaction.find('splits')?.children.map(readSplit) ?? [],
  };
}

function splitOf(split: Element): GncSplit {
  return {
    accountId: split.textAt('account'),
    value: split.textAt('value'),
    quantity: split.textAt('quantity'),
    memo: split.textAt('memo'),
    state: split.textAt('reconciled-state'),
  };
}

function scheduleOf(schedule: Element, templates: readonly Element[]): GncSchedule {
  const readSplit = (split: Element): GncSplit => {
    const field = (key: string): string => split.slot('sched-xaction')?.slot(key)?.textAt() ?? '';
    return templateSplit(
      field('account'),
      field('debit-numeric'),
      field('credit-numeric'),
      split.textAt('memo'),
    );
  };
  return {
    name: schedule.textAt('name'),
    isEnabled: schedule.textAt('enabled') !== 'n',
    isAutomatic: schedule.textAt('autoCreate') === 'y',
    last: schedule.textAt('last', 'gdate'),
    end: schedule.textAt('end', 'gdate'),
    timesLeft: schedule.find('rem-occur') ? Number(schedule.textAt('rem-occur')) : null,
    recurrences: (schedule.find('schedule')?.children ?? []).map((recurrence) => ({
      count: Number(recurrence.textAt('mult')),
      period: recurrence.textAt('period_type'),
      start: recurrence.textAt('start', 'gdate'),
      weekend: recurrence.textAt('weekend_adj'),
    })),
    templates: templates
      .filter((template) => template.textAt('splits', 'split', 'account') === schedule.textAt('templ-acct'))
      .map((template) => transactionOf(template, readSplit)),
  };
}
