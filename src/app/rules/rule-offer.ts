import { ChangeDetectionStrategy, Component, DestroyRef, inject, output } from '@angular/core';
import type { RuleTerms } from '@contract/rules';
import { Store } from '@ngrx/store';
import { Dialogs } from '../ui/dialog/dialogs';
import { COMMAND_KEY } from '../ui/keyboard';
import { RuleDialog } from './dialogs/rule-dialog';
import { RuleSummary } from './rule-summary';
import { RuleOfferActions } from './state/rules-actions';
import { rulesFeature } from './state/rules-state';

/** Offers the rule that would repeat the last correction, as announced by `RuleOfferActions.rowCorrected`. */
@Component({
  selector: 'cash-rule-offer',
  imports: [RuleSummary],
  template: `
    @if (offer(); as rule) {
      <section class="card" aria-label="Offered rule">
        <p><span class="muted">Always do this?</span><br /><cash-rule-summary [rule]="rule" /></p>
        <div class="actions">
          <button type="button" class="button primary small" (click)="accept()">Make it a rule</button>
          <button type="button" class="button small" (click)="edit(rule)">Adjust</button>
          <button type="button" class="button ghost small" (click)="dismiss()">No</button>
          <span class="desktop-only"
            ><kbd>{{ commandKey }}</kbd
            >&ngsp;<kbd>Enter</kbd></span
          >
        </div>
      </section>
    }
  `,
  styles:
    '.card { padding-block: var(--space-3); } .actions { margin-top: var(--space-2); } .actions > span { margin-left: auto; }',
  host: {
    'aria-live': 'polite',
    '(document:keydown.control.enter)': 'acceptByKey($event)',
    '(document:keydown.meta.enter)': 'acceptByKey($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RuleOffer {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);

  /** The offer has gone, and with it any focus that it had. */
  readonly answered = output();

  protected readonly commandKey = COMMAND_KEY;
  protected readonly offer = this.store.selectSignal(rulesFeature.selectOffer);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.store.dispatch(RuleOfferActions.dismissed()));
  }

  protected accept(): void {
    const rule = this.offer();
    if (!rule) return;
    this.store.dispatch(RuleOfferActions.accepted({ rule }));
    this.answered.emit();
  }

  protected acceptByKey({ target }: Event): void {
    if (!(target instanceof Element && target.closest('[role=dialog]'))) this.accept();
  }

  protected edit(rule: RuleTerms): void {
    this.dismiss();
    this.dialogs.open(RuleDialog, { data: rule });
  }

  protected dismiss(): void {
    this.store.dispatch(RuleOfferActions.dismissed());
    this.answered.emit();
  }
}
