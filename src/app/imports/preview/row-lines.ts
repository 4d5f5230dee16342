import type { Counterpart, RowAction, RowPreview } from '@contract/imports';
import type { StatementRow } from '@contract/statements';
import type { Words } from '../../transactions';

export type RowFilter = RowAction | 'offered' | 'all';

/** A row of the file beside what would become of it. */
export interface RowLine extends RowPreview {
  readonly index: number;
  readonly row: StatementRow;
}

const COUNTERPART_NOUNS: Readonly<Record<Counterpart['kind'], string>> = {
  imported: 'the imported row',
  transaction: 'your entry',
  transfer: 'the transfer',
  occurrence: 'the recurring',
};

/** A choice shows at once, before the server has worked out what follows from it. */
export function rowLines(
  rows: readonly StatementRow[],
  previews: readonly RowPreview[],
  choices: Readonly<Record<number, RowAction>>,
): RowLine[] {
  return previews.flatMap((preview, index) => {
    const [row, chosen] = [rows[index], choices[index]];
    const action = chosen && (chosen !== 'match' || canMatch(preview)) ? chosen : preview.action;
    return row ? [{ ...preview, action, index, row }] : [];
  });
}

export function isOffer({ suggested, counterpart }: RowPreview): boolean {
  return suggested === 'add' && counterpart !== null;
}

export function passes(filter: RowFilter, line: RowLine): boolean {
  return filter === 'all' || (filter === 'offered' ? isOffer(line) : line.action === filter);
}

export function actionsFor(line: RowLine): { action: RowAction; label: string }[] {
  const skip = {
    action: 'skip' as const,
    label: line.counterpart?.kind === 'imported' ? 'Already imported' : 'Leave out',
  };
  if (line.row.amount === 0) return [skip];
  return [
    { action: 'add', label: 'Add as new' },
    ...(canMatch(line) ? [{ action: 'match' as const, label: 'Match' }] : []),
    skip,
  ];
}

/** The second line of a row: what it is in the book already, or else where it goes. */
export function explain(line: RowLine, words: Pick<Words, 'account' | 'day' | 'known'>): string {
  const { row, action, counterpart, accountId } = line;
  if (row.amount === 0) return 'Moves no money';
  if (!counterpart || (action === 'add' && !isOffer(line))) {
    if (action !== 'add') return 'Stays out of the book';
    const isConnected = Boolean(words.known().accounts.get(accountId)?.realAccountId);
    return isConnected ? 'No pot yet' : `Goes to ${words.account(accountId)}`;
  }
  const text = counterpart.text && ` “${counterpart.text}”`;
  const other = `${COUNTERPART_NOUNS[counterpart.kind]}${text} of ${words.day(counterpart.date)}`;
  if (action === 'match') return `Matches ${other}`;
  return line.suggested === 'skip' ? 'Imported before' : `May be ${other}`;
}

function canMatch({ counterpart }: RowPreview): boolean {
  return counterpart !== null && counterpart.kind !== 'imported';
}
