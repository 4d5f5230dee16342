import type { Counterpart, RowAction, RowPreview } from '@contract/imports';
import type { StatementRow } from '@contract/statements';
import type { Words } from '../../transactions';

export type RowFilter = RowAction | 'offered' | 'all';

/** A row of the file beside what would become of it. */
export interface RowLine extends RowPreview {
  readonly index: number;
  readonly row: StatementRow;
  /** A doubt that the user has not answered. The row is added, and cash asks again later. */
  readonly isUndecided: boolean;
}

export interface RowOption {
  /** Null leaves a doubt unanswered. */
  readonly action: RowAction | null;
  readonly label: string;
}

const COUNTERPART_NOUNS: Readonly<Record<Counterpart['kind'], string>> = {
  imported: 'the imported row',
  transaction: 'your entry',
  transfer: 'the transfer',
  occurrence: 'the recurring',
  deleted: 'the deleted row',
};

/** A choice shows at once, before the server has worked out what follows from it. */
export function rowLines(
  rows: readonly StatementRow[],
  previews: readonly RowPreview[],
  choices: Readonly<Record<number, RowAction>>,
): RowLine[] {
  return previews.flatMap((preview, index) => {
    const [row, chosen] = [rows[index], choices[index]];
    const isChosen = chosen !== undefined && (chosen !== 'match' || canMatch(preview));
    const action = isChosen ? chosen : preview.suggested;
    return row
      ? [{ ...preview, action, index, row, isUndecided: isOffer(preview) && canMatch(preview) && !isChosen }]
      : [];
  });
}

function isOffer({ suggested, counterpart }: RowPreview): boolean {
  return suggested === 'add' && counterpart !== null;
}

export function passes(filter: RowFilter, line: RowLine): boolean {
  return filter === 'all' || (filter === 'offered' ? isOffer(line) : line.action === filter);
}

export function optionsFor(line: RowLine): RowOption[] {
  const isImported = line.counterpart?.kind === 'imported';
  const skip: RowOption = {
    action: 'skip',
    label: isImported && line.suggested === 'skip' ? 'Already imported' : 'Leave out',
  };
  if (line.row.amount === 0) return [skip];
  if (isOffer(line) && canMatch(line)) {
    return [
      { action: null, label: 'Decide later' },
      { action: 'match', label: 'Merge' },
      { action: 'add', label: 'Keep both' },
      skip,
    ];
  }
  const match: RowOption = { action: 'match', label: isImported ? 'Correct' : 'Match' };
  return [{ action: 'add', label: 'Add as new' }, ...(canMatch(line) ? [match] : []), skip];
}

/** A row's second line: what the row matches in the book, or else which pot it goes to. */
export function explain(
  line: RowLine,
  words: Pick<Words, 'account' | 'realAccount' | 'day' | 'known' | 'money'>,
  currency?: string,
): string {
  const { row, action, counterpart, accountId } = line;
  if (row.amount === 0) return 'Moves no money';
  const isAnswered = !line.isUndecided && !(isOffer(line) && counterpart?.kind === 'deleted');
  if (!counterpart || (action === 'add' && isAnswered)) {
    if (action !== 'add') return 'Stays out of the book';
    if (line.transferRealAccountId)
      return `Transfer ${row.amount < 0 ? 'to' : 'from'} ${words.realAccount(line.transferRealAccountId)}`;
    if (line.splitAccountIds)
      return `Split among ${line.splitAccountIds.map((id) => words.account(id)).join(', ')}`;
    const isConnected = Boolean(words.known().accounts.get(accountId)?.realAccountId);
    return isConnected ? 'No pot yet' : `Goes to ${words.account(accountId)}`;
  }
  if (line.suggested === 'skip')
    return counterpart.kind === 'deleted' ? 'Deleted earlier' : 'Imported before';
  const text = counterpart.text && ` “${counterpart.text}”`;
  const amount =
    counterpart.amount === row.amount ? '' : `, ${words.money(Math.abs(counterpart.amount), currency)}`;
  const other = `${COUNTERPART_NOUNS[counterpart.kind]}${text} of ${words.day(counterpart.date)}${amount}`;
  if (action !== 'match') return `May be ${other}`;
  return `${counterpart.kind === 'imported' ? 'Corrects' : 'Matches'} ${other}`;
}

/** A row cannot be matched if it is skipped as a repeat, or if its counterpart was deleted. */
function canMatch({ counterpart, suggested }: RowPreview): boolean {
  return counterpart !== null && counterpart.kind !== 'deleted' && suggested !== 'skip';
}
