import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ChartColumn } from 'lucide';
import { EmptyState } from '../ui/empty-state';

@Component({
  selector: 'cash-nothing-to-report',
  imports: [EmptyState, RouterLink],
  template: `
    <cash-empty-state [heading]="heading()" [icon]="icon">
      Choose another time frame, or record some transactions first.
      <a class="button" routerLink="/transactions">Go to transactions</a>
    </cash-empty-state>
  `,
  host: { class: 'card' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NothingToReport {
  readonly heading = input.required<string>();

  protected readonly icon = ChartColumn;
}
