import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import type { Occurrence } from '@contract/schedules';
import { Store } from '@ngrx/store';
import { Check, Pencil, SkipForward, Zap } from 'lucide';
import { DayFormat } from '../../ui/format/day-format';
import { TODAY } from '../../ui/format/locale';
import { MessagePipe } from '../../ui/format/message-pipe';
import { Icon } from '../../ui/icon';
import { SingleClick } from '../../ui/single-click';
import { titleOf } from '../outline';
import { AgendaActions } from '../state/schedules-actions';
import { keyOf, schedulesFeature } from '../state/schedules-state';
import { TemplateSummary } from '../template-summary';

@Component({
  selector: 'cash-occurrence-row',
  imports: [MessagePipe, Icon, SingleClick, TemplateSummary],
  templateUrl: './occurrence-row.html',
  styleUrl: './occurrence-row.scss',
  host: { class: 'list-row', role: 'listitem', '[attr.aria-busy]': 'isBusy()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OccurrenceRow {
  private readonly store = inject(Store);
  private readonly days = inject(DayFormat);
  private readonly today = inject(TODAY);
  private readonly busyKeys = this.store.selectSignal(schedulesFeature.selectBusyKeys);

  readonly occurrence = input.required<Occurrence>();
  readonly changeRequested = output();

  protected readonly icons = { Check, Pencil, SkipForward, Zap };
  protected readonly isBusy = computed(() => this.busyKeys().includes(keyOf(this.occurrence())));
  protected readonly isDue = computed(() => this.occurrence().date <= this.today());
  protected readonly day = computed(() => {
    const { date } = this.occurrence();
    return date === this.today() ? 'today' : this.days.format(date, 'short');
  });
  protected readonly name = computed(() => `${titleOf(this.occurrence().transaction)} of ${this.day()}`);

  protected send(event: 'recorded' | 'skipped' | 'broughtBack'): void {
    if (!this.isBusy()) this.store.dispatch(AgendaActions[event]({ occurrence: this.occurrence() }));
  }
}
