import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { APP_NAMES } from '@contract/app-names';
import type { MoveInSummary } from '@contract/moving-in';
import { Amount } from '../ui/amount';
import { CurrencyScope } from '../ui/format/currency-scope';
import { MessagePipe } from '../ui/format/message-pipe';
import { AccountRow } from './account-row';
import { OldName } from './old-name';
import type { AccountCorrection } from './state/move-in-actions';

/** Each account and pot, with the old app's balance beside cash's, and what is changed or left out. */
@Component({
  selector: 'cash-move-in-preview',
  imports: [AccountRow, Amount, CurrencyScope, MessagePipe, OldName],
  templateUrl: './move-in-preview.html',
  styles: `
    ul {
      display: grid;
      gap: var(--space-2);
      margin: var(--space-3) 0 0;
      padding-left: var(--space-5);
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MoveInPreview {
  readonly summary = input.required<MoveInSummary>();
  readonly corrected = output<AccountCorrection>();

  protected readonly appName = computed(() => APP_NAMES[this.summary().app]);
  protected readonly hasEnvelopes = computed(() =>
    this.summary().pots.some(({ oldBalance }) => oldBalance !== null),
  );
  protected readonly potNames = computed(() =>
    this.summary()
      .pots.map(({ name }) => name)
      .join(', '),
  );
  protected readonly renamedPots = computed(() =>
    this.summary().pots.filter(({ name, oldName }) => name !== oldName),
  );
  protected readonly remarks = computed(() =>
    [
      { heading: 'Good to know', items: this.summary().notes },
      { heading: 'Left out', items: this.summary().leftOut },
    ].filter(({ items }) => items.length > 0),
  );
}
