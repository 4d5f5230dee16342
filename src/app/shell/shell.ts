import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationError, Router, RouterLink, RouterOutlet } from '@angular/router';
import { Store } from '@ngrx/store';
import { CloudOff, Search } from 'lucide';
import { distinctUntilChanged, filter, map, skip } from 'rxjs';
import { BookActions, ConnectionActions, NoticeActions } from '../book/book-actions';
import { selectBook, selectBookProblem, selectSignInRequired } from '../book/book-state';
import { LastSeen } from '../book/offline/last-seen';
import { Outbox } from '../book/offline/outbox';
import { WaitingEntries } from '../transactions';
import { MomentPipe } from '../ui/format/moment-pipe';
import { Icon } from '../ui/icon';
import { Viewport } from '../ui/viewport';
import { SignInPage } from '../users';
import { PhoneNavigation } from './navigation/phone-navigation';
import { PrivacyButton } from './navigation/privacy-button';
import { Sidebar } from './navigation/sidebar';
import { TotalsButton } from './navigation/totals-button';
import { NewVersion } from './new-version';
import { NoticeBar } from './notice-bar';
import { ShellActions } from './state/shell-actions';

@Component({
  selector: 'cash-root',
  imports: [
    Icon,
    MomentPipe,
    NewVersion,
    NoticeBar,
    PhoneNavigation,
    PrivacyButton,
    RouterLink,
    RouterOutlet,
    Sidebar,
    SignInPage,
    TotalsButton,
    WaitingEntries,
  ],
  templateUrl: './shell.html',
  styleUrl: './shell.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  private readonly store = inject(Store);
  private readonly seenAt = inject(LastSeen).at;
  private readonly main = viewChild<ElementRef<HTMLElement>>('main');

  protected readonly icons = { CloudOff, Search };
  protected readonly isPhone = inject(Viewport).isPhone;
  protected readonly book = this.store.selectSignal(selectBook);
  protected readonly signInRequired = this.store.selectSignal(selectSignInRequired);
  protected readonly problem = this.store.selectSignal(selectBookProblem);

  protected readonly waiting = inject(Outbox).entries;
  /** When the book in view was last seen, while the server is away. */
  protected readonly offlineSince = computed(() =>
    this.book() && this.problem()?.status !== 503 && this.problem()?.code === 'unavailable'
      ? this.seenAt()
      : null,
  );

  constructor() {
    this.store.dispatch(BookActions.opened());
    const navigation$ = inject(Router).events.pipe(takeUntilDestroyed());
    navigation$
      .pipe(
        filter((event) => event instanceof NavigationEnd),
        // A new filter or time frame is the same page, and leaves the focus alone.
        map(({ urlAfterRedirects }) => urlAfterRedirects.split(/[?#]/)[0]),
        distinctUntilChanged(),
        skip(1),
      )
      .subscribe(() => this.focusPage());
    navigation$
      .pipe(filter((event) => event instanceof NavigationError))
      .subscribe(() => this.store.dispatch(NoticeActions.codeUnavailable()));
  }

  protected focusPage(event?: Event): void {
    event?.preventDefault();
    const main = this.main()?.nativeElement;
    main?.focus();
    main?.scrollTo(0, 0);
  }

  protected retry(): void {
    this.store.dispatch(ConnectionActions.retried());
  }

  protected openPalette(): void {
    this.store.dispatch(ShellActions.paletteOpened());
  }
}
