import { ChangeDetectionStrategy, Component, inject, model, output } from '@angular/core';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { Calendar, Hash, Merge, Trash2, X } from 'lucide';
import { POT_ICON } from '../../book/accounts/account-kinds';
import { DuplicateActions } from '../../duplicates';
import { Amount } from '../../ui/amount';
import { Dialogs } from '../../ui/dialog/dialogs';
import { Icon } from '../../ui/icon';
import { BulkDialog, type BulkQuestion } from './bulk-dialog';
import { type BulkChange, EntryActions, LogActions } from './state/log-actions';
import { logFeature } from './state/log-state';

/** The count and sum of the matches, or else of the selection with what can be done to it. */
@Component({
  selector: 'cash-log-status',
  imports: [Amount, Icon],
  templateUrl: './log-status.html',
  styleUrl: './log-status.scss',
  host: { '[class.active]': 'selection().length > 0' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LogStatus {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);

  readonly selecting = model.required<boolean>();
  /** The buttons are about to go, so the focus needs another place. */
  readonly done = output();

  protected readonly icons = { Merge, Trash2, X };
  protected readonly edits = [
    { field: 'accountId', label: 'Change pot', icon: POT_ICON },
    { field: 'date', label: 'Change date', icon: Calendar },
    { field: 'addTag', label: 'Add tag', icon: Hash },
  ] as const;
  protected readonly plural = plural;
  protected readonly summary = this.store.selectSignal(logFeature.selectSummary);
  protected readonly selection = this.store.selectSignal(logFeature.selectSelection);
  protected readonly selectedSum = this.store.selectSignal(logFeature.selectSelectedSum);

  protected edit(field: BulkQuestion['field']): void {
    const data: BulkQuestion = { field, count: this.selection().length };
    this.dialogs.open<BulkChange>(BulkDialog, { data, size: 'small' }).closed.subscribe((change) => {
      if (!change) return;
      this.store.dispatch(EntryActions.editRequested({ entries: this.selection(), change }));
      this.finish();
    });
  }

  protected merge(): void {
    const [entry, other] = this.selection();
    if (!entry || !other) return;
    this.store.dispatch(DuplicateActions.mergeRequested({ entryId: entry.id, other: other.id }));
    this.clear();
  }

  protected delete(): void {
    this.store.dispatch(EntryActions.deleteRequested({ entries: this.selection() }));
    this.finish();
  }

  protected clear(): void {
    this.store.dispatch(LogActions.selectionCleared());
    this.finish();
  }

  private finish(): void {
    this.selecting.set(false);
    this.done.emit();
  }
}
