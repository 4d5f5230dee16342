import type { NewEntry, Part } from '@contract/entries';
import { type Money, sumAmounts } from '@contract/money';
import type { EntryPrefill } from '../../book/book-actions';
import { flowKind, type FlowKind } from '../entries/entry-outline';
import { sumGiven } from './spread';

export type UndatedEntry = Omit<NewEntry, 'date'>;

export interface DraftLine {
  readonly accountId: number | null;
  readonly amount: Money | null;
  readonly description: string;
}

/** An entry as the form holds it. In a split, the lines stand in for the account that `lineSide` names. */
export interface EntryDraft {
  readonly kind: FlowKind;
  readonly payee: string | null;
  readonly description: string;
  readonly amount: Money | null;
  readonly convertedAmount: Money | null;
  readonly sourceId: number | null;
  readonly targetId: number | null;
  readonly realAccountId: number | null;
  readonly refund: boolean;
  readonly lines: DraftLine[];
}

export function lineSide(kind: FlowKind): 'sourceId' | 'targetId' {
  return kind === 'expense' ? 'sourceId' : 'targetId';
}

/** Whether the parts differ in nothing but one account, their amounts and their notes. */
export function fitsForm(parts: readonly Part[]): boolean {
  const shared = parts.map((part) => {
    const kind = flowKind(part);
    return [kind, kind === 'transfer' && part.sourceId, part.realAccountId, part.refund === true].join();
  });
  return new Set(shared).size <= 1;
}

export function toDraft({ kind: wanted, payee, description, parts = [] }: EntryPrefill): EntryDraft {
  const [first] = parts;
  const kind = wanted ?? (first ? flowKind(first) : 'expense');
  const toLine = (part: Part): DraftLine => ({
    accountId: part[lineSide(kind)] ?? null,
    amount: part.amount,
    description: part.description ?? '',
  });
  return {
    kind,
    payee: payee ?? null,
    description: description ?? '',
    amount: first ? sumAmounts(parts) : null,
    convertedAmount: parts.length === 1 ? (first?.convertedAmount ?? null) : null,
    sourceId: first?.sourceId ?? null,
    targetId: first?.targetId ?? null,
    realAccountId: first?.realAccountId ?? null,
    refund: first?.refund ?? false,
    lines: parts.length > 1 ? parts.map(toLine) : [],
  };
}

export function isBlank({ accountId, amount, description }: DraftLine): boolean {
  return accountId === null && amount === null && description === '';
}

/** What the total holds beyond its parts. With no total typed, the parts make it. */
export function amountLeft({ amount, lines }: EntryDraft): Money {
  return amount === null ? 0 : amount - sumGiven(lines.map((line) => line.amount));
}

/** The amount of each line, where a single empty one takes the rest. Null while they don't make the total. */
function settledLines(draft: EntryDraft): (DraftLine & { amount: Money })[] | null {
  const lines = draft.lines.filter((line) => !isBlank(line));
  const emptyCount = lines.filter(({ amount }) => amount === null).length;
  const left = amountLeft(draft);
  const addsUp = emptyCount === 0 ? left === 0 : emptyCount === 1 && left > 0;
  return addsUp && lines.length > 0 ? lines.map((line) => ({ ...line, amount: line.amount ?? left })) : null;
}

/** Null while something is missing. */
export function toParts(draft: EntryDraft): Part[] | null {
  const { kind, amount } = draft;
  const shared = {
    sourceId: kind === 'income' ? null : draft.sourceId,
    targetId: kind === 'expense' ? null : draft.targetId,
    realAccountId: draft.realAccountId,
    refund: kind === 'income' && draft.refund,
  };
  let parts: Part[] | undefined;
  if (draft.lines.length > 0) {
    parts = settledLines(draft)?.map(({ accountId, ...line }) => ({
      ...shared,
      ...line,
      [lineSide(kind)]: accountId,
    }));
  } else if (amount !== null) {
    parts = [{ ...shared, amount }];
  }
  const isComplete = (part: Part): boolean =>
    Boolean(part.sourceId ?? part.targetId) && flowKind(part) === kind;
  return parts?.every(isComplete) ? parts : null;
}

/** The form's path for a field that the server names in an entry or a bank transfer. */
export function draftPath(field: string, { kind, lines }: EntryDraft): string {
  const [, index, name = field] = /(?:parts\.(\d+)\.)?(\w+)$/.exec(field) ?? [];
  if (name === 'fromRealAccountId') return 'sourceId';
  if (name === 'toRealAccountId') return 'targetId';
  if (index === undefined || lines.length === 0) return name;
  if (name === lineSide(kind)) return `lines.${index}.accountId`;
  if (name === 'convertedAmount') return `lines.${index}.amount`;
  return name === 'amount' || name === 'description' ? `lines.${index}.${name}` : name;
}
