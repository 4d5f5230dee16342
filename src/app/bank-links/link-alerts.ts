import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { BankLink, LinkProblem } from '@contract/bank-links';
import { Unplug } from 'lucide';
import { readingOf } from '../book/reloading';
import { MessagePipe } from '../ui/format/message-pipe';
import { Icon } from '../ui/icon';
import { remedyFor } from './remedy';

/** A passing failure is left to the next fetch. If it lasts, the bank shows as silent. */
const PASSING: readonly LinkProblem['code'][] = ['notice', 'wait', 'failed'];

/** The bank links' problems that need the user, each with its way out. */
@Component({
  selector: 'cash-link-alerts',
  imports: [Icon, MessagePipe, RouterLink],
  template: `
    @for (alert of alerts(); track $index) {
      <div class="list-row">
        <cash-icon class="negative" [icon]="icon" />
        <span class="spacer">{{ alert.problem.message | message: alert.problem.detail }}</span>
        <a class="button small" [routerLink]="alert.remedy.path" [queryParams]="alert.remedy.query">{{
          alert.remedy.label
        }}</a>
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkAlerts {
  private readonly http = inject(HttpClient);

  protected readonly icon = Unplug;
  readonly reading = readingOf(() => this.http.get<BankLink[]>('/api/bank-links'));
  protected readonly alerts = computed(() =>
    (this.reading().value ?? []).flatMap((link) =>
      link.problems
        .filter(({ code }) => !PASSING.includes(code))
        .map((problem) => ({ problem, remedy: remedyFor(link, problem) })),
    ),
  );
}
