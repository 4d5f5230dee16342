import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { earlier, later } from '@contract/dates';
import type { RowAction } from '@contract/imports';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { selectIsMixed } from '../../book/book-state';
import { BookWords } from '../../transactions';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { AccountSelect } from '../file/account-select';
import { ImportPageActions } from '../state/import-actions';
import type { StatementView } from '../state/import-selectors';
import { BalanceSummary } from './balance-summary';
import { PreviewRows } from './preview-rows';
import { rowLines } from './row-lines';

/**
 * One statement of the file. If the file has no other, the projected content picks the
 * account to import into.
 */
@Component({
  selector: 'cash-statement-card',
  imports: [AccountSelect, BalanceSummary, CurrencyScope, PreviewRows, RouterLink],
  template: `
    <section
      class="card flush"
      [cashCurrency]="view().statement.currency ?? undefined"
      [attr.aria-label]="title()"
    >
      <div class="card-header">
        <div>
          <h2>{{ title() }}</h2>
          <p class="muted">{{ extent() }}</p>
        </div>
        @if (view().isForeign) {
          <p class="cluster">
            <span class="badge warning">Left out: it is in {{ view().statement.currency }}</span>
            <a class="small" routerLink="/accounts" [queryParams]="{ add: 'account' }"
              >Add an account for it</a
            >
          </p>
        } @else if (isOneOfMany()) {
          <cash-account-select
            label="Import into"
            none="Leave out"
            [currency]="view().statement.currency"
            [value]="view().realAccountId"
            (valueChange)="map($event)"
          />
        } @else {
          <ng-content />
        }
      </div>
      @if (view().preview; as preview) {
        <cash-balance-summary
          [preview]="preview"
          [setOpening]="view().setOpening"
          (setOpeningChange)="toggleOpening($event)"
        />
        @if (preview.counts.removed > 0) {
          <p class="list-row">The bank takes back {{ plural(preview.counts.removed, 'earlier row') }}.</p>
        }
        @if ((view().statement.extent?.count ?? 0) > lines().length) {
          <p class="list-row muted">
            The list shows the first {{ plural(lines().length, 'row') }}. The figures above count them all.
          </p>
        }
        @if (lines().length > 0) {
          <cash-preview-rows [lines]="lines()" (chosen)="choose($event)" />
        }
      } @else if (view().realAccountId !== null && !hasFailed()) {
        @if (view().statement.extent) {
          <p class="list-row"><progress aria-label="Comparing the rows with your book"></progress></p>
        }
        <div class="skeleton"></div>
      }
    </section>
  `,
  styles:
    '.skeleton { height: 240px; margin: 0 var(--space-4) var(--space-4); } h2 { overflow-wrap: anywhere; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StatementCard {
  private readonly store = inject(Store);
  private readonly isMixed = this.store.selectSignal(selectIsMixed);
  private readonly words = inject(BookWords);

  readonly view = input.required<StatementView>();
  readonly isOneOfMany = input.required<boolean>();
  readonly hasFailed = input.required<boolean>();

  protected readonly plural = plural;
  protected readonly title = computed(() => {
    const { statement, realAccountId, index } = this.view();
    const currency = this.isMixed() && statement.currency ? ` in ${statement.currency}` : '';
    if (this.isOneOfMany()) return (statement.account ?? `Account ${index + 1}`) + currency;
    return realAccountId === null
      ? (statement.account ?? 'Statement')
      : this.words.realAccount(realAccountId);
  });

  protected readonly extent = computed(() => {
    const { rows, extent } = this.view().statement;
    const dates = extent ? [extent.from, extent.to] : rows.map(({ date }) => date);
    if (dates.length === 0) return 'No rows';
    const days = new Set([dates.reduce(earlier), dates.reduce(later)]);
    return `${plural(extent?.count ?? rows.length, 'row')}, ${[...days].map((day) => this.words.day(day)).join(' to ')}`;
  });

  protected readonly lines = computed(() => {
    const { statement, preview, choices } = this.view();
    return rowLines(statement.rows, preview?.rows ?? [], choices);
  });

  protected map(realAccountId: number | null): void {
    this.store.dispatch(ImportPageActions.statementMapped({ index: this.view().index, realAccountId }));
  }

  protected toggleOpening(setOpening: boolean): void {
    this.store.dispatch(ImportPageActions.openingToggled({ index: this.view().index, setOpening }));
  }

  protected choose(choice: { row: number; action: RowAction | null }): void {
    this.store.dispatch(ImportPageActions.rowActionChosen({ index: this.view().index, ...choice }));
  }
}
