import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { Eye, EyeOff } from 'lucide';
import { Icon } from '../../ui/icon';
import { Privacy } from '../../ui/privacy';
import { ShellActions } from '../state/shell-actions';

@Component({
  selector: 'cash-privacy-button',
  imports: [Icon],
  template: `
    <button
      type="button"
      class="button ghost icon"
      aria-label="Hide amounts"
      title="Hide amounts (H)"
      aria-keyshortcuts="H"
      [attr.aria-pressed]="isOn()"
      (click)="toggle()"
    >
      <cash-icon [icon]="isOn() ? icons.EyeOff : icons.Eye" />
    </button>
  `,
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PrivacyButton {
  private readonly store = inject(Store);

  protected readonly icons = { Eye, EyeOff };
  protected readonly isOn = inject(Privacy).isOn;

  protected toggle(): void {
    this.store.dispatch(ShellActions.privacyToggled());
  }
}
