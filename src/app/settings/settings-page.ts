import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { Store } from '@ngrx/store';
import { selectIsMixed } from '../book/book-state';

@Component({
  selector: 'cash-settings-page',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <header class="page-header"><h1>Settings</h1></header>
    <nav class="tabs" aria-label="Settings">
      <a
        routerLink="/settings"
        routerLinkActive
        ariaCurrentWhenActive="page"
        [routerLinkActiveOptions]="{ exact: true }"
        >Book</a
      >
      <a routerLink="banks" routerLinkActive ariaCurrentWhenActive="page">Banks</a>
      @if (isMixed()) {
        <a routerLink="rates" routerLinkActive ariaCurrentWhenActive="page">Rates</a>
      }
      <a routerLink="backups" routerLinkActive ariaCurrentWhenActive="page">Backups</a>
      <a routerLink="users" routerLinkActive ariaCurrentWhenActive="page">Users</a>
    </nav>
    <div><router-outlet /></div>
  `,
  host: { class: 'page narrow' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SettingsPage {
  protected readonly isMixed = inject(Store).selectSignal(selectIsMixed);
}
