import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { Store } from '@ngrx/store';
import { Ellipsis, Plus } from 'lucide';
import { Icon } from '../../ui/icon';
import { MAIN_PAGES, matchOptions } from '../pages';
import { ShellActions } from '../state/shell-actions';

@Component({
  selector: 'cash-phone-navigation',
  imports: [Icon, RouterLink, RouterLinkActive],
  template: `
    @for (page of pages; track page.path) {
      @if ($last) {
        <button type="button" class="add" aria-label="New transaction" (click)="addEntry()">
          <cash-icon [icon]="icons.Plus" />
        </button>
      }
      <a
        routerLinkActive
        ariaCurrentWhenActive="page"
        [routerLink]="page.path"
        [routerLinkActiveOptions]="matchOptions(page)"
      >
        <cash-icon [icon]="page.icon" />{{ page.label }}
      </a>
    }
    <button type="button" (click)="showMore()"><cash-icon [icon]="icons.Ellipsis" />More</button>
  `,
  styleUrl: './phone-navigation.scss',
  host: { role: 'navigation', 'aria-label': 'Pages' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PhoneNavigation {
  private readonly store = inject(Store);

  protected readonly icons = { Ellipsis, Plus };
  protected readonly pages = MAIN_PAGES;
  protected readonly matchOptions = matchOptions;

  protected addEntry(): void {
    this.store.dispatch(ShellActions.newEntryRequested());
  }

  protected showMore(): void {
    this.store.dispatch(ShellActions.pageListOpened());
  }
}
