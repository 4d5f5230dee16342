import { isNegative, parseAmount, type WrittenAmount } from '../values/amounts.js';
import { currencyOf } from '../values/currencies.js';
import type { DateParser, WrittenDate } from '../values/dates.js';
import { CLOSING_BALANCE, OPENING_BALANCE } from './cell-words.js';
import { filledCells, type GridRow } from './grid.js';

const MAX_LABEL_LENGTH = 60;
/** A quick test that spares ordinary rows the comparison with every label. */
const LABEL_HINT =
  /balan| bal\b|s ?a ?l ?d ?o|sdo |sold|kontost|bestand|forward|z.stat|atlikum|likuti|egyenleg|stanje|devir|bakiye|số dư|остаток|залишок|салдо|υπ.λοιπο|יתרת|الرصيد|ยอดยก|繰越|[余餘結][额額餘]|이월|잔액/i;
const LABEL_TAIL = /(?: (?:as (?:of|at)|on|at|vom|am|per|au|al|em|in|del|na|op)\b|\s?[\d(:]).*/is;
const DATE_IN_LABEL = /\d{1,4}[-./]\d\d?[-./]\d{2,4}|\b\d{8}\b(?![.,]\d)/;

export interface BalanceLine {
  readonly kind: 'opening' | 'closing';
  readonly label: string;
  readonly amount: WrittenAmount | null;
  readonly date: WrittenDate | null;
}

/** Reads a row such as `Closing balance on 31/03/2026, 1250.00`. Null if it has no such label. */
export function readBalanceLine(row: GridRow, dates: DateParser): BalanceLine | null {
  const label = row.cells.find((cell) => balanceKindOf(cell) !== null);
  const kind = balanceKindOf(label ?? '');
  if (label === undefined || kind === null) return null;

  const cells = filledCells(row);
  const after = [amountInLabel(label), ...cells.slice(cells.indexOf(label) + 1)];
  const amountAt = after.findLastIndex((cell) => parseAmount(cell) && !dates.parse(cell));
  const written = parseAmount(after[amountAt]);
  const isOwed = written && !isNegative(written) && /^(?:S|DR?)$/i.test(after[amountAt + 1] ?? '');
  const dateTexts = [...cells, DATE_IN_LABEL.exec(label)?.[0]];
  return {
    kind,
    label,
    amount: isOwed ? { ...written, sign: 'debit' } : written,
    date: dateTexts.map((text) => dates.parse(text)).find(Boolean) ?? null,
  };
}

/** As in "Balance: 12.50 as of 20260331" or "Solde au 31/03/2026 12,50". */
function amountInLabel(label: string): string {
  const [head = '', tail] = label.split(DATE_IN_LABEL);
  if (tail !== undefined && /\d[.,]\d\d\b/.test(tail)) return tail.slice(tail.lastIndexOf(':') + 1).trim();
  if (!head.includes(':')) return label.slice(label.indexOf(':') + 1).trim();
  return head
    .slice(head.indexOf(':') + 1)
    .replace(/ (?:as (?:of|at)|on|am|per|au|al) $/i, '')
    .trim();
}

/** The balances in a summary whose labels stand above its figures. Null if the two rows are no such summary. */
export function readSummary(labels: GridRow, figures: GridRow, dates: DateParser): BalanceLine[] | null {
  const isUnderLabel = (cell: string, at: number): boolean =>
    cell === '' || (/^\D+$/.test(labels.cells[at] ?? '') && parseAmount(cell) !== null && !dates.parse(cell));
  if (
    filledCells(figures).length < 2 ||
    !figures.cells.every(isUnderLabel) ||
    /\d/.test(labels.cells.join(''))
  )
    return null;
  return labels.cells.flatMap((label, at) => {
    const kind = balanceKindOf(label);
    return kind ? [{ kind, label, amount: parseAmount(figures.cells[at]), date: null }] : [];
  });
}

/** Whether a text is the label of an opening or a closing balance. */
export function balanceKindOf(cell: string): BalanceLine['kind'] | null {
  if (cell.length > MAX_LABEL_LENGTH || !LABEL_HINT.test(cell)) return null;
  const words = cell.replace(LABEL_TAIL, '').split(' ');
  const name = words.filter((word) => currencyOf(word) === null).join(' ');
  if (OPENING_BALANCE.has(name)) return 'opening';
  return CLOSING_BALANCE.has(name) ? 'closing' : null;
}
