import { ChangeDetectionStrategy, Component, input, output, signal } from '@angular/core';
import { FileUp } from 'lucide';
import { EmptyState } from './empty-state';

/** Asks for a file. The page handles the drop, so a file can be dropped anywhere on the page. */
@Component({
  selector: 'cash-file-drop',
  imports: [EmptyState],
  template: `
    <cash-empty-state [heading]="heading()" [icon]="icon">
      <ng-content />
      <button type="button" class="button primary" (click)="picker.click()">Choose a file</button>
    </cash-empty-state>
    <input #picker type="file" [attr.aria-label]="label()" hidden (change)="pick(picker)" />
  `,
  styles: `
    :host {
      display: block;
      padding-block: var(--space-6);
      border: 2px dashed var(--border-strong);
      border-radius: var(--radius-large);
      background: var(--surface);
    }
    :host(.awaiting) {
      border-color: var(--accent);
      background: var(--accent-soft);
    }
  `,
  host: {
    '[class.awaiting]': 'isAwaiting()',
    '(document:dragover)': 'isAwaiting.set(true)',
    '(document:dragleave)': 'isAwaiting.set(false)',
    '(document:drop)': 'isAwaiting.set(false)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileDrop {
  readonly heading = input.required<string>();
  /** What a screen reader calls the file. */
  readonly label = input.required<string>();
  readonly chosen = output<File>();

  protected readonly icon = FileUp;
  protected readonly isAwaiting = signal(false);

  protected pick(picker: HTMLInputElement): void {
    const file = picker.files?.[0];
    if (file) this.chosen.emit(file);
    picker.value = '';
  }
}
