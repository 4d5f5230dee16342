import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { APP_NAMES } from '@contract/app-names';
import type { DateOrder } from '@contract/statement-terms';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { FileText } from 'lucide';
import { Combobox } from '../ui/fields/combobox';
import { currencyChoices } from '../ui/fields/currencies';
import { FileDrop } from '../ui/file-drop';
import { DayPipe } from '../ui/format/day-pipe';
import { Icon } from '../ui/icon';
import { EXPORT_FILE } from './export-file';
import { MoveInPreview } from './move-in-preview';
import { type AccountCorrection, MoveInPageActions } from './state/move-in-actions';
import { moveInFeature } from './state/move-in-state';

@Component({
  selector: 'cash-move-in-page',
  imports: [Combobox, DayPipe, FileDrop, FormsModule, Icon, MoveInPreview, RouterLink],
  templateUrl: './move-in-page.html',
  styleUrl: './move-in-page.scss',
  host: {
    class: 'page',
    '(document:dragover)': '$event.preventDefault()',
    '(document:drop)': 'drop($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MoveInPage {
  private readonly store = inject(Store);
  private readonly file = inject(EXPORT_FILE);

  protected readonly icons = { FileText };
  protected readonly dateOrders = [
    { value: 'dmy', label: 'Day, month, year' },
    { value: 'mdy', label: 'Month, day, year' },
    { value: 'ymd', label: 'Year, month, day' },
  ];
  protected readonly state = this.store.selectSignal(moveInFeature.selectMoveInState);
  protected readonly summary = computed(() => this.state().preview.value);
  protected readonly problem = computed(() => this.state().failure ?? this.state().preview.problem);
  protected readonly currencies = computed(() => currencyChoices(this.summary()?.currency ?? 'EUR'));
  protected readonly contents = computed(() => {
    const summary = this.summary();
    if (!summary) return '';
    const { app, transactionCount, scheduleCount, goalCount, ruleCount } = summary;
    const counts = {
      transaction: transactionCount,
      schedule: scheduleCount,
      goal: goalCount,
      rule: ruleCount,
    };
    return `From ${APP_NAMES[app]}: ${Object.entries(counts)
      .flatMap(([noun, count]) => (count > 0 || noun === 'transaction' ? plural(count, noun) : []))
      .join(', ')}.`;
  });

  constructor() {
    // The file may have been dropped on the welcome page.
    const dropped = this.file();
    if (dropped) this.choose(dropped);
    inject(DestroyRef).onDestroy(() => this.dismiss());
  }

  protected choose(file: File): void {
    this.file.set(file);
    this.store.dispatch(MoveInPageActions.fileChosen({ fileName: file.name }));
  }

  protected drop(event: DragEvent): void {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file && !this.state().progress) this.choose(file);
  }

  protected dismiss(): void {
    this.file.set(null);
    this.store.dispatch(MoveInPageActions.dismissed());
  }

  protected chooseCurrency(currency: string): void {
    if (currency !== this.summary()?.currency)
      this.store.dispatch(MoveInPageActions.readingCorrected({ choices: { currency } }));
  }

  protected chooseDateOrder(value: string): void {
    this.store.dispatch(MoveInPageActions.readingCorrected({ choices: { dateOrder: value as DateOrder } }));
  }

  protected correct(correction: AccountCorrection): void {
    this.store.dispatch(MoveInPageActions.accountCorrected({ correction }));
  }

  protected confirm(): void {
    this.store.dispatch(MoveInPageActions.confirmed());
  }
}
