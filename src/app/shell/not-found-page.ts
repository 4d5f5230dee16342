import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Compass } from 'lucide';
import { EmptyState } from '../ui/empty-state';

@Component({
  selector: 'cash-not-found-page',
  imports: [EmptyState, RouterLink],
  template: `
    <header class="page-header"><h1>Page not found</h1></header>
    <div class="card">
      <cash-empty-state heading="There is nothing at this address" [icon]="icon">
        The link may be old or mistyped.
        <a class="button primary" routerLink="/">Go to the overview</a>
      </cash-empty-state>
    </div>
  `,
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NotFoundPage {
  protected readonly icon = Compass;
}
