import { afterNextRender, ChangeDetectionStrategy, Component, DestroyRef, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { Submission } from '../book/forms/submission';
import { LoadError } from '../ui/load-error';
import { LinkCard } from './link-card';
import { GUIDES } from './remedy';
import { LinksPageActions } from './state/links-actions';
import { linksFeature } from './state/links-state';

@Component({
  selector: 'cash-links-page',
  imports: [LinkCard, LoadError, RouterLink],
  templateUrl: './links-page.html',
  styles: `
    .card {
      display: grid;
      gap: var(--space-3);
      justify-items: start;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinksPage {
  private readonly store = inject(Store);

  protected readonly guides = GUIDES;
  protected readonly links = this.store.selectSignal(linksFeature.selectLinks);
  protected readonly arrival = new Submission();

  constructor() {
    this.store.dispatch(LinksPageActions.opened());
    inject(DestroyRef).onDestroy(() => this.store.dispatch(LinksPageActions.closed()));

    const [router, query] = [inject(Router), inject(ActivatedRoute).snapshot.queryParamMap];
    if (query.has('fetch'))
      this.store.dispatch(LinksPageActions.fetchRequested({ id: Number(query.get('fetch')) }));
    if (query.has('renew'))
      this.arrival.send(LinksPageActions.consentBegun({ id: Number(query.get('renew')), bank: undefined }));
    // The session's cookie does not come along from the bank's site, so the bank's answer is passed on from here.
    if (query.has('state') || query.has('error'))
      this.arrival.send(LinksPageActions.consentGiven({ address: router.url }));
    if (query.keys.length > 0)
      afterNextRender(() => void router.navigate(['/settings/banks'], { replaceUrl: true }));
  }

  protected retry(): void {
    this.store.dispatch(LinksPageActions.retried());
  }
}
