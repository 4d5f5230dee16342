import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  Injector,
  input,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Router, RouterLink } from '@angular/router';
import type { CalendarItem, Occurrence, Schedule } from '@contract/schedules';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { Plus, Repeat, X } from 'lucide';
import { BookWords, toNewEntry } from '../../transactions';
import { Dialogs } from '../../ui/dialog/dialogs';
import { EmptyState } from '../../ui/empty-state';
import { DayFormat } from '../../ui/format/day-format';
import { TODAY } from '../../ui/format/locale';
import { Icon } from '../../ui/icon';
import { LoadError } from '../../ui/load-error';
import { SingleClick } from '../../ui/single-click';
import { BillCalendar } from '../calendar/bill-calendar';
import { OccurrenceDialog } from '../dialogs/occurrence-dialog';
import { ScheduleDialog } from '../dialogs/schedule-dialog';
import { draftOfEntry, draftOfSchedule, type ScheduleDraft } from '../dialogs/schedule-draft';
import { describeInterval, titleOf } from '../outline';
import { watchAgenda } from '../state/provide-agenda';
import { AgendaActions, SchedulesApiActions, SchedulesPageActions } from '../state/schedules-actions';
import { selectComing, selectDue, selectSchedules } from '../state/schedules-selectors';
import { keyOf, schedulesFeature } from '../state/schedules-state';
import { TemplateSummary } from '../template-summary';
import { DismissedSuggestions } from './dismissed-suggestions';
import { OccurrenceRow } from './occurrence-row';

@Component({
  selector: 'cash-schedules-page',
  imports: [
    BillCalendar,
    EmptyState,
    Icon,
    LoadError,
    OccurrenceRow,
    RouterLink,
    SingleClick,
    TemplateSummary,
  ],
  templateUrl: './schedules-page.html',
  styles: '.skeleton { height: 240px; } .stack { min-width: 0; }',
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SchedulesPage {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  private readonly injector = inject(Injector);
  private readonly words = inject(BookWords);
  private readonly days = inject(DayFormat);
  private readonly today = inject(TODAY);
  private readonly allSuggestions = this.store.selectSignal(schedulesFeature.selectSuggestions);

  /** Query parameters that open the form: the id of an entry to repeat, or of a schedule. */
  readonly fromEntry = input<string>();
  readonly edit = input<string>();
  /** From the URL: `calendar`, and its month. */
  readonly view = input<string>();
  readonly month = input<string>();

  protected readonly icons = { Plus, Repeat, X };
  protected readonly agenda = this.store.selectSignal(schedulesFeature.selectAgenda);
  protected readonly schedules = this.store.selectSignal(selectSchedules);
  protected readonly dismissed = inject(DismissedSuggestions);
  protected readonly suggestions = computed(() =>
    this.allSuggestions().filter((suggestion) => !this.dismissed.has(suggestion)),
  );
  protected readonly due = this.store.selectSignal(selectDue);
  protected readonly coming = this.store.selectSignal(selectComing);
  protected readonly keyOf = keyOf;
  protected readonly titleOf = titleOf;
  protected readonly describeInterval = describeInterval;

  constructor() {
    watchAgenda();
    this.store.dispatch(SchedulesPageActions.opened());
    inject(DestroyRef).onDestroy(() => this.store.dispatch(SchedulesPageActions.closed()));
    inject(Actions)
      .pipe(ofType(SchedulesApiActions.entryLoaded), takeUntilDestroyed())
      .subscribe(({ entry }) => this.open(draftOfEntry(toNewEntry(entry, this.words.known()), this.today())));
    effect(() => {
      const [entryId, scheduleId] = [this.fromEntry(), this.edit()];
      if ((entryId ?? scheduleId) && this.agenda().value)
        untracked(() => this.followLink(entryId, scheduleId));
    });
  }

  protected add(): void {
    this.open({ transaction: {}, start: this.today(), every: { unit: 'month', count: 1 } });
  }

  protected open(draft: ScheduleDraft): void {
    this.dialogs.open(ScheduleDialog, { data: draft, injector: this.injector });
  }

  protected openSchedule(schedule: Schedule): void {
    this.open(draftOfSchedule(schedule));
  }

  protected openOccurrence(occurrence: Occurrence): void {
    this.dialogs.open(OccurrenceDialog, { data: occurrence, injector: this.injector });
  }

  /** The agenda holds only the month ahead, so a later occurrence opens its schedule. */
  protected openCalendarItem(item: CalendarItem): void {
    const occurrence = this.agenda().value?.occurrences.find((candidate) => keyOf(candidate) === keyOf(item));
    const schedule = this.schedules().find(({ id }) => id === item.scheduleId);
    if (item.entryId !== null)
      void this.router.navigate(['/transactions'], { queryParams: { entry: item.entryId } });
    else if (occurrence) this.openOccurrence(occurrence);
    else if (schedule) this.openSchedule(schedule);
  }

  protected describe({ every, next }: Schedule): string {
    if (!next) return 'Ended';
    return `${describeInterval(every)}, ${every ? 'next' : 'on'} ${this.days.format(next.date, 'short')}`;
  }

  protected retry(): void {
    this.store.dispatch(AgendaActions.retried());
  }

  private followLink(entryId: string | undefined, scheduleId: string | undefined): void {
    // A reload must not open the form again.
    void this.router.navigate([], { replaceUrl: true });
    const schedule = this.schedules().find(({ id }) => String(id) === scheduleId);
    if (schedule) this.openSchedule(schedule);
    else if (entryId) this.store.dispatch(SchedulesPageActions.entryRequested({ id: Number(entryId) }));
  }
}
