import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { X } from 'lucide';
import { Icon } from '../icon';
import { dismiss } from './dismissals';

/** The heading and close button of a dialog. The button comes last, so that the first field takes the focus. */
@Component({
  selector: 'cash-dialog-frame',
  imports: [Icon],
  template: `
    <h2 [id]="dialog.config.ariaLabelledBy">{{ heading() }}</h2>
    <ng-content />
    <button type="button" class="button ghost icon" aria-label="Close" (click)="dismiss(dialog)">
      <cash-icon [icon]="closeIcon" />
    </button>
  `,
  styles: `
    :host {
      position: relative;
      display: block;
    }
    h2 {
      padding: var(--space-4) 60px var(--space-3) 20px;
      font-size: 1rem;
      overflow-wrap: anywhere;
    }
    button {
      position: absolute;
      top: calc(28px - var(--control-height) / 2);
      right: var(--space-3);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogFrame {
  readonly heading = input.required<string>();

  protected readonly dialog = inject(DialogRef);
  protected readonly dismiss = dismiss;
  protected readonly closeIcon = X;
}
