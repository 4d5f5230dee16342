import type { DialogRef } from '@angular/cdk/dialog';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  effect,
  inject,
  Injector,
  input,
  output,
  untracked,
} from '@angular/core';
import { Store } from '@ngrx/store';
import { X } from 'lucide';
import { Dialogs } from '../../ui/dialog/dialogs';
import { Icon } from '../../ui/icon';
import { Viewport } from '../../ui/viewport';
import { DetailsActions } from './details-actions';
import { DetailsSheet } from './details-sheet';
import { EntryDetails } from './entry-details';

/** Shows an entry's details beside the log, or on a phone as a sheet over it. */
@Component({
  selector: 'cash-details-pane',
  imports: [EntryDetails, Icon],
  template: `
    @if (!isPhone()) {
      <aside aria-label="Transaction details" tabindex="-1" (keydown.escape)="closed.emit()">
        <button
          type="button"
          class="button ghost icon small"
          aria-label="Close the details"
          (click)="closed.emit()"
        >
          <cash-icon [icon]="closeIcon" />
        </button>
        <cash-entry-details />
      </aside>
    }
  `,
  styleUrl: './details-pane.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DetailsPane {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);
  private readonly injector = inject(Injector);

  readonly entryId = input.required<number>();
  readonly closed = output();

  protected readonly isPhone = inject(Viewport).isPhone;
  protected readonly closeIcon = X;

  constructor() {
    effect(() => {
      const id = this.entryId();
      untracked(() => this.store.dispatch(DetailsActions.opened({ id })));
    });
    inject(DestroyRef).onDestroy(() => this.store.dispatch(DetailsActions.closed()));
    effect((onCleanup) => {
      if (!this.isPhone()) return;
      const sheet = untracked(() => this.openSheet());
      const dismissal = sheet.closed.subscribe(() => this.closed.emit());
      onCleanup(() => {
        dismissal.unsubscribe();
        sheet.close();
      });
    });
  }

  private openSheet(): DialogRef {
    // Back takes the entry out of the URL, which closes the sheet in its turn.
    return this.dialogs.open(DetailsSheet, {
      injector: this.injector,
      autoFocus: 'dialog',
      closeOnNavigation: false,
    });
  }
}
