import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { amountCurrency } from '@contract/currencies';
import type { Entry, MovementState, TrackedMovement } from '@contract/entries';
import { findTags } from '@contract/text';
import { Store } from '@ngrx/store';
import { Copy, Pencil, Repeat, Trash2 } from 'lucide';
import { DuplicateRows } from '../../duplicates';
import { Amount } from '../../ui/amount';
import { DayPipe } from '../../ui/format/day-pipe';
import { Icon } from '../../ui/icon';
import { LoadError } from '../../ui/load-error';
import { EditorLauncher } from '../editor/editor-launcher';
import { BookWords } from '../entries/book-words';
import { describeRoute, outlineEntry } from '../entries/entry-outline';
import { STATE_LABELS } from '../entries/log-filter';
import { EntryActions } from '../log/state/log-actions';
import { EntryReceipts } from '../receipts/entry-receipts';
import { DetailsActions } from './details-actions';
import { detailsFeature } from './details-state';
import { EntryHistory } from './entry-history';
import { describePostings } from './part-story';

/** All there is to know about the open entry. */
@Component({
  selector: 'cash-entry-details',
  imports: [Amount, DayPipe, DuplicateRows, EntryHistory, EntryReceipts, Icon, LoadError, RouterLink],
  templateUrl: './entry-details.html',
  styleUrl: './entry-details.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EntryDetails {
  private readonly store = inject(Store);
  private readonly id = this.store.selectSignal(detailsFeature.selectId);
  protected readonly editor = inject(EditorLauncher);
  protected readonly words = inject(BookWords);

  protected readonly icons = { Copy, Pencil, Repeat, Trash2 };
  protected readonly states = Object.entries(STATE_LABELS) as [MovementState, string][];
  protected readonly inspected = this.store.selectSignal(detailsFeature.selectInspected);
  protected readonly view = computed(() => {
    const entry = this.inspected().value?.entry;
    if (!entry) return null;
    return {
      entry,
      ...outlineEntry(entry, this.words),
      tags: findTags([entry, ...entry.transactions].map(({ description }) => description).join(' ')),
      parts: entry.transactions.map((part) => ({
        ...part,
        currency: amountCurrency(this.words.known(), part),
        route: describeRoute(part, this.words),
        note: entry.kind === 'split' ? part.description : '',
        lines: describePostings(part, this.words),
      })),
    };
  });

  protected mark({ id }: Entry, { realAccountId }: TrackedMovement, state: MovementState): void {
    this.store.dispatch(EntryActions.markRequested({ id, realAccountId, state }));
  }

  protected markReviewed(entry: Entry): void {
    this.store.dispatch(EntryActions.editRequested({ entries: [entry], change: { needsReview: false } }));
  }

  protected delete(entry: Entry): void {
    this.store.dispatch(EntryActions.deleteRequested({ entries: [entry] }));
  }

  protected retry(): void {
    const id = this.id();
    if (id !== null) this.store.dispatch(DetailsActions.opened({ id }));
  }
}
