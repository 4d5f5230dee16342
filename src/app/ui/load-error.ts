import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { Problem } from '@contract/refusal';
import { CloudOff } from 'lucide';
import { EmptyState } from './empty-state';

@Component({
  selector: 'cash-load-error',
  imports: [EmptyState],
  template: `
    <cash-empty-state role="alert" heading="This could not be loaded" [icon]="icon">
      {{ problem()?.detail }}
      <button type="button" class="button" (click)="retry.emit()">Try again</button>
    </cash-empty-state>
  `,
  styles: ':host { display: block; --accent-soft: var(--warning-soft); --accent-text: var(--warning); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadError {
  readonly problem = input.required<Problem | null>();
  readonly retry = output();

  protected readonly icon = CloudOff;
}
