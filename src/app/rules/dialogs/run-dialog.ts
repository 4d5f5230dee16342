import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject } from '@angular/core';
import type { RuleChange, RuleRunRequest } from '@contract/rules';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { Submission } from '../../book/forms/submission';
import { BookWords } from '../../transactions';
import { Amount } from '../../ui/amount';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { DayPipe } from '../../ui/format/day-pipe';
import { describeChange } from '../rule-words';
import { RuleRunActions } from '../state/rules-actions';
import { rulesFeature } from '../state/rules-state';

/** Shows what the rules would change in past rows, and applies exactly that. */
@Component({
  selector: 'cash-run-dialog',
  imports: [Amount, DayPipe, DialogFrame],
  templateUrl: './run-dialog.html',
  styles: `
    .segmented {
      align-self: start;
    }
    .list-row {
      padding: var(--space-2) 0;
    }
    .what {
      flex: 1;
      min-width: 0;
    }
    .date {
      min-width: 52px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RunDialog {
  private readonly store = inject(Store);
  protected readonly words = inject(BookWords);

  protected readonly dialog = inject(DialogRef);
  protected readonly request = inject<RuleRunRequest>(DIALOG_DATA);
  protected readonly plural = plural;
  protected readonly state = this.store.selectSignal(rulesFeature.selectRulesState);
  protected readonly submission = new Submission();
  protected readonly count = computed(() => this.state().runPreview.value?.count ?? 0);
  protected readonly canApply = computed(
    () => this.state().runPreview.status === 'loaded' && this.count() > 0 && !this.submission.isSaving(),
  );

  constructor() {
    this.preview(this.request.scope);
    inject(DestroyRef).onDestroy(() => this.store.dispatch(RuleRunActions.closed()));
  }

  protected preview(scope: RuleRunRequest['scope']): void {
    this.store.dispatch(RuleRunActions.requested({ request: { ...this.request, scope } }));
  }

  protected describe(change: RuleChange): string {
    return describeChange(change, this.words);
  }

  protected apply(): void {
    if (this.canApply()) this.submission.send(RuleRunActions.confirmed());
  }
}
