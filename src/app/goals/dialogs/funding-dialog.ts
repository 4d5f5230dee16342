import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { accountCurrency } from '@contract/currencies';
import type { FundingPreview } from '@contract/goals';
import type { Money } from '@contract/money';
import { Store } from '@ngrx/store';
import { selectFundingAccounts, selectPotGroups } from '../../book/accounts/account-groups';
import { selectAccountsById, selectKnownAccounts } from '../../book/book-state';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { Amount } from '../../ui/amount';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { AmountField } from '../../ui/fields/amount-field';
import { Field } from '../../ui/fields/field';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { LoadError } from '../../ui/load-error';
import { GoalWords } from '../goal-words';
import { GoalFormActions } from '../state/goals-actions';
import { selectGoalsByPot } from '../state/goals-selectors';
import { goalsFeature } from '../state/goals-state';
import { outcomeOf } from './funding-outcome';

interface Row {
  readonly accountId: number;
  readonly note: string;
  readonly control: FormControl<Money | null>;
}

@Component({
  selector: 'cash-funding-dialog',
  imports: [
    Amount,
    AmountField,
    CurrencyScope,
    DialogFrame,
    Field,
    FormFooter,
    LoadError,
    MoneyPipe,
    ReactiveFormsModule,
  ],
  templateUrl: './funding-dialog.html',
  styleUrl: './funding-dialog.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FundingDialog {
  private readonly store = inject(Store);
  private readonly words = inject(GoalWords);
  private readonly accounts = this.store.selectSignal(selectAccountsById);
  private readonly groups = this.store.selectSignal(selectPotGroups);
  private readonly goals = this.store.selectSignal(selectGoalsByPot);

  protected readonly sources = this.store.selectSignal(selectFundingAccounts);
  protected readonly preview = this.store.selectSignal(goalsFeature.selectPreview);
  protected readonly form = new FormGroup({
    sourceId: new FormControl(
      (this.sources().find(({ balance }) => balance > 0) ?? this.sources()[0])?.id ?? null,
    ),
    sharesSpare: new FormControl(false),
    amounts: new FormArray<FormControl<Money | null>>([]),
  });
  protected readonly submission = new Submission(this.form);
  private readonly sourceId = toSignal(this.form.controls.sourceId.valueChanges, {
    initialValue: this.form.controls.sourceId.value,
  });
  private readonly known = this.store.selectSignal(selectKnownAccounts);
  protected readonly currency = computed(() => accountCurrency(this.known(), this.sourceId()));
  protected readonly rows = signal<readonly Row[]>([]);

  private readonly amounts = toSignal(this.form.controls.amounts.valueChanges, { initialValue: [] });
  protected readonly proposal = computed(() => {
    const proposal = this.preview().value;
    if (!proposal) return null;
    // The server proposes amounts only for goals and overspending, but any pot can be given money.
    const others = untracked(this.groups)
      .flatMap(({ pots }) => pots)
      .filter(
        ({ id, currency }) =>
          currency === untracked(this.currency) && proposal.shares.every(({ accountId }) => accountId !== id),
      );
    return {
      ...proposal,
      shares: [...proposal.shares, ...others.map(({ id }) => ({ accountId: id, needed: 0, amount: 0 }))],
    };
  });
  protected readonly outcome = computed(() => {
    const proposal = this.proposal();
    return proposal && outcomeOf(proposal, this.amounts());
  });

  protected readonly unsafe = this.store.selectSignal(goalsFeature.selectUnsafe);

  constructor() {
    this.propose();
    this.form.controls.amounts.valueChanges.pipe(takeUntilDestroyed()).subscribe(() => {
      const [sourceId, shares] = [this.form.controls.sourceId.value, this.outcome()?.shares];
      if (this.form.controls.amounts.dirty && sourceId !== null && shares)
        this.store.dispatch(GoalFormActions.amountsEdited({ request: { sourceId, shares } }));
    });
    effect(() => {
      const shares = this.proposal()?.shares ?? [];
      untracked(() => this.fill(shares));
    });
  }

  protected nameOf(accountId: number | null | undefined): string {
    return this.accounts().get(accountId ?? 0)?.name ?? '';
  }

  protected propose(): void {
    const { sourceId, sharesSpare } = this.form.getRawValue();
    if (sourceId !== null)
      this.store.dispatch(
        GoalFormActions.proposalRequested({ request: { sourceId, needsOnly: !sharesSpare } }),
      );
  }

  protected save(): void {
    const sourceId = this.form.controls.sourceId.value;
    const shares = this.outcome()?.shares;
    if (this.preview().status !== 'loaded' || sourceId === null || !shares) return;
    this.submission.submit(() => GoalFormActions.funded({ funding: { sourceId, shares } }));
  }

  private fill(shares: FundingPreview['shares']): void {
    const rows = shares.map(({ accountId, amount }) => {
      const goal = this.goals().get(accountId);
      const isOverspent = (this.accounts().get(accountId)?.balance ?? 0) < 0;
      const note = isOverspent
        ? 'Overspent'
        : goal
          ? this.words.badge(goal, this.currency()).text
          : 'No goal';
      return { accountId, note, control: new FormControl(amount > 0 ? amount : null) };
    });
    this.form.controls.amounts.markAsPristine();
    this.form.controls.amounts.clear();
    this.form.controls.amounts.push(rows.map(({ control }) => control));
    this.rows.set(rows);
  }
}
