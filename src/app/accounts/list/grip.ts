import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  inject,
  input,
  output,
} from '@angular/core';
import type { Account } from '@contract/accounts';
import { GripVertical } from 'lucide';
import { Icon } from '../../ui/icon';

/** The handle of a row, which the arrow keys move too. */
@Component({
  selector: 'cash-grip',
  imports: [Icon],
  template: `
    <button
      type="button"
      class="button ghost icon small"
      title="Drag, or press the up and down arrows"
      [id]="'grip-' + account().id"
      [attr.aria-label]="'Move ' + account().name"
      (keydown.arrowUp)="step($event, -1)"
      (keydown.arrowDown)="step($event, 1)"
    >
      <cash-icon [icon]="icon" />
    </button>
  `,
  styles: `
    :host {
      display: flex;
    }
    .button.ghost:not(:hover, :focus-visible) {
      color: var(--border-control);
    }
    .button {
      cursor: grab;
      --icon-size: 14px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Grip {
  private readonly document = inject(DOCUMENT);
  private readonly app = inject(ApplicationRef);

  readonly account = input.required<Account>();
  readonly stepped = output<1 | -1>();

  protected readonly icon = GripVertical;

  protected step(event: Event, by: 1 | -1): void {
    event.preventDefault();
    const id = `grip-${this.account().id}`;
    this.stepped.emit(by);
    // A row that moves loses the focus, and in another group it is a new element.
    this.app.tick();
    this.document.getElementById(id)?.focus();
  }
}
