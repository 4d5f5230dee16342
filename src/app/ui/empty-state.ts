import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { IconNode } from 'lucide';
import { Icon } from './icon';

/** Says what belongs in an empty place, and offers the button that puts it there. */
@Component({
  selector: 'cash-empty-state',
  imports: [Icon],
  template: `
    @if (icon(); as icon) {
      <span class="emblem"><cash-icon [icon]="icon" /></span>
    }
    <h2>{{ heading() }}</h2>
    <div class="text muted"><ng-content /></div>
    <div class="actions"><ng-content select="button, a.button" /></div>
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      align-items: center;
      gap: var(--space-1);
      padding: var(--space-6) var(--space-4);
      text-align: center;
    }
    .emblem {
      display: flex;
      margin-bottom: var(--space-2);
      padding: var(--space-3);
      border-radius: var(--radius-large);
      background: var(--accent-soft);
      color: var(--accent-text);
      --icon-size: 22px;
    }
    .text {
      max-width: 46ch;
      text-wrap: balance;
    }
    .actions:not(:empty) {
      justify-content: center;
      margin-top: var(--space-3);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmptyState {
  readonly icon = input<IconNode>();
  readonly heading = input.required<string>();
}
