import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { ExportFormat } from '@contract/exports';
import { Download } from 'lucide';
import { Icon } from '../ui/icon';

const EXPORTS: readonly { format: ExportFormat; label: string; purpose: string }[] = [
  { format: 'json', label: 'JSON', purpose: 'The whole book, to restore in any cash.' },
  { format: 'csv', label: 'CSV', purpose: 'Every transaction, for a spreadsheet.' },
  { format: 'journal', label: 'Journal', purpose: 'Plain-text accounting, for hledger and Ledger.' },
];

@Component({
  selector: 'cash-export-links',
  imports: [Icon],
  template: `
    <section class="card flush" aria-labelledby="export-heading">
      <header class="card-header"><h2 id="export-heading">Export</h2></header>
      <ul class="list">
        @for (option of exports; track option.format) {
          <li class="list-row">
            <span class="spacer">{{ option.purpose }}</span>
            <a class="button small" download [href]="'/api/export?format=' + option.format"
              ><cash-icon [icon]="icons.Download" /><span class="visually-hidden">Export as </span
              >{{ option.label }}</a
            >
          </li>
        }
      </ul>
    </section>
  `,
  styles: '.button { flex: none; min-width: 7.5em; justify-content: start; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExportLinks {
  protected readonly icons = { Download };
  protected readonly exports = EXPORTS;
}
