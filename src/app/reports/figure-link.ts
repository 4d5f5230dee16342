import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Figure } from '@contract/reports';
import { Amount } from '../ui/amount';

/** The query of the log's page that lists the rows behind a figure. */
export function logQueryOf({ filter }: Figure): Record<string, string> {
  return Object.fromEntries(Object.entries(filter).map(([name, value]) => [name, String(value)]));
}

/** An amount that opens the rows behind it. */
@Component({
  selector: 'cash-figure',
  imports: [Amount, RouterLink],
  template: `
    <a routerLink="/transactions" [queryParams]="query()" [class.muted]="figure().amount === 0">
      <cash-amount [value]="figure().amount" [tone]="tone()" />
    </a>
  `,
  styles: `
    a {
      display: inline-block;
      margin: -3px -5px;
      padding: 3px 5px;
      border-radius: 5px;
      text-decoration: none;
      &:not(.muted) {
        color: inherit;
      }
      &:hover {
        background: var(--accent-soft);
        text-decoration: underline;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FigureLink {
  readonly figure = input.required<Figure>();
  readonly tone = input<'balance' | 'flow' | 'plain'>('plain');

  protected readonly query = computed(() => logQueryOf(this.figure()));
}
