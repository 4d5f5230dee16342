import type { Entry, MovementState, TrackedMovement } from '@contract/entries';
import type { KnownAccounts } from '../../../book/book-state';
import { realAccountBeneath } from '../../entries/entry-write';
import type { LogQuery } from '../../entries/log-filter';

const PROGRESS: readonly MovementState[] = ['uncleared', 'cleared', 'reconciled'];

/** The bank movement that a row's mark stands for: that of the account in view, else the one furthest behind. */
export function markedMovement(
  { bankMovements }: Entry,
  filter: LogQuery,
  known: KnownAccounts,
): TrackedMovement | undefined {
  const inView = filter.realAccountId ?? realAccountBeneath(filter.accountId, known)?.id;
  return (
    bankMovements.find(({ realAccountId }) => realAccountId === inView) ??
    bankMovements.toSorted((a, b) => PROGRESS.indexOf(a.state) - PROGRESS.indexOf(b.state))[0]
  );
}
