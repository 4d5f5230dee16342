import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { BankLink } from '@contract/bank-links';
import { Store } from '@ngrx/store';
import { filter } from 'rxjs';
import { Dialogs } from '../ui/dialog/dialogs';
import { DayPipe } from '../ui/format/day-pipe';
import { MessagePipe } from '../ui/format/message-pipe';
import { MomentPipe } from '../ui/format/moment-pipe';
import { AccountChoicesForm } from './account-choices-form';
import { ConsentForm } from './consent-form';
import { GUIDES } from './remedy';
import { LinksPageActions } from './state/links-actions';
import { linksFeature } from './state/links-state';

@Component({
  selector: 'cash-link-card',
  imports: [AccountChoicesForm, ConsentForm, DayPipe, MessagePipe, MomentPipe, RouterLink],
  templateUrl: './link-card.html',
  styles: `
    section {
      display: grid;
      gap: var(--space-3);
      grid-template-columns: minmax(0, 1fr);
    }

    .cluster > .spacer {
      flex-basis: 14rem;
    }

    .callout {
      align-items: center;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkCard {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);
  private readonly fetchingIds = this.store.selectSignal(linksFeature.selectFetchingIds);

  readonly link = input.required<BankLink>();

  protected readonly guides = GUIDES;
  protected readonly isFetching = computed(() => this.fetchingIds().includes(this.link().id));
  protected readonly hasAccess = computed(() =>
    this.link().problems.every(({ code }) => code !== 'link_again'),
  );
  protected readonly isAttached = computed(() =>
    this.link().accounts.some(({ realAccountId }) => realAccountId !== null),
  );

  protected fetch(): void {
    if (!this.isFetching()) this.store.dispatch(LinksPageActions.fetchRequested({ id: this.link().id }));
  }

  protected unlink(): void {
    const { id, name } = this.link();
    this.dialogs
      .confirm({
        heading: `Unlink ${name}?`,
        text: 'cash forgets its access and fetches no more. Your accounts and transactions stay.',
        action: 'Unlink',
        danger: true,
      })
      .pipe(filter(Boolean))
      .subscribe(() => this.store.dispatch(LinksPageActions.unlinked({ id })));
  }
}
