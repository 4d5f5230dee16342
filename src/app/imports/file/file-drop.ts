import { ChangeDetectionStrategy, Component, output, signal } from '@angular/core';
import { FileUp } from 'lucide';
import { EmptyState } from '../../ui/empty-state';

/** Asks for a file. The page handles the drop, so a file can be dropped anywhere on the page. */
@Component({
  selector: 'cash-file-drop',
  imports: [EmptyState],
  template: `
    <cash-empty-state heading="Drop your bank’s file here" [icon]="icon">
      CSV, Excel, ODS, OFX, QFX, QIF, CAMT, MT940, or a ZIP of them. You see what it would change before
      anything is saved, and nothing is ever added twice.
      <button type="button" class="button primary" (click)="picker.click()">Choose a file</button>
    </cash-empty-state>
    <input #picker type="file" aria-label="Statement file" hidden (change)="pick(picker)" />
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
  readonly chosen = output<File>();

  protected readonly icon = FileUp;
  protected readonly isAwaiting = signal(false);

  protected pick(picker: HTMLInputElement): void {
    const file = picker.files?.[0];
    if (file) this.chosen.emit(file);
    picker.value = '';
  }
}
