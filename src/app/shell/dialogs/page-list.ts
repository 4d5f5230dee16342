import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { Icon } from '../../ui/icon';
import { FURTHER_PAGES, IMPORT_PAGES, OVERVIEW, UPKEEP_PAGES } from '../pages';

/** The pages for which a phone's navigation has no room. */
@Component({
  selector: 'cash-page-list',
  imports: [DialogFrame, Icon, RouterLink],
  template: `
    <cash-dialog-frame heading="More">
      <nav aria-label="More pages">
        @for (page of pages; track page.path) {
          <a [routerLink]="page.path" (click)="dialog.close()"
            ><cash-icon [icon]="page.icon" />{{ page.label }}</a
          >
        }
      </nav>
    </cash-dialog-frame>
  `,
  styles: `
    nav {
      display: grid;
      grid: auto-flow 1fr / repeat(3, 1fr);
      gap: var(--space-2);
      padding: var(--space-1) var(--space-4) max(var(--space-4), env(safe-area-inset-bottom));
    }
    a {
      display: grid;
      place-content: center;
      justify-items: center;
      gap: 6px;
      padding: var(--space-3) var(--space-1);
      border-radius: var(--radius-large);
      background: var(--surface-sunken);
      color: inherit;
      font-size: var(--text-small);
      font-weight: 500;
      line-height: 1.2;
      text-align: center;
      text-decoration: none;
    }
    cash-icon {
      color: var(--accent-text);
      --icon-size: 22px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageList {
  protected readonly dialog = inject(DialogRef);
  protected readonly pages = [OVERVIEW, ...FURTHER_PAGES, ...IMPORT_PAGES, ...UPKEEP_PAGES];
}
