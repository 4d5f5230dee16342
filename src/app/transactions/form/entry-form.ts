import {
  afterNextRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  contentChild,
  effect,
  inject,
  Injector,
  input,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ReactiveFormsModule } from '@angular/forms';
import type { Problem } from '@contract/refusal';
import { Store } from '@ngrx/store';
import { ArrowLeftRight, Split } from 'lucide';
import { map } from 'rxjs';
import { realAccountChoices } from '../../book/accounts/account-choices';
import type { EntryPrefill } from '../../book/book-actions';
import { selectOpenRealAccounts } from '../../book/book-state';
import { AmountField } from '../../ui/fields/amount-field';
import { Combobox } from '../../ui/fields/combobox';
import { DateField } from '../../ui/fields/date-field';
import { Field } from '../../ui/fields/field';
import { checkForm, showProblem } from '../../ui/fields/form-errors';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { Icon } from '../../ui/icon';
import { BookWords, describeTotal } from '../entries/book-words';
import { EntryClient } from '../entries/entry-client';
import { REAL_ACCOUNT_LABELS } from '../entries/entry-facts';
import { FLOW_LABELS, type FlowKind } from '../entries/entry-outline';
import { toNewEntry } from '../entries/entry-write';
import { suggestions } from '../entries/suggestions';
import { AccountField } from './account-field';
import { currenciesOf, keepsConversion, withConversion } from './conversion';
import { DraftControls } from './draft-controls';
import { draftPath, fitsForm, toDraft, toParts, type UndatedEntry } from './entry-draft';
import { LastPayments } from './last-payments';
import {
  accountsOf,
  asksForRealAccount,
  likeliestRealAccount,
  pinnedRealAccount,
  withRealAccount,
} from './paying-account';
import { repeatableParts } from './repeatable-parts';
import { SplitLines } from './split-lines';

const KINDS: readonly FlowKind[] = ['expense', 'income', 'transfer'];
const CONVERTED_LABELS = { expense: 'The pot pays', income: 'The pot gets', transfer: 'Arrives' };

let nextId = 0;

/** The fields of an entry but for its date, which the host projects. It stands inside the host's `<form>`. */
@Component({
  selector: 'cash-entry-form',
  imports: [AccountField, AmountField, Combobox, CurrencyScope, Field, Icon, ReactiveFormsModule, SplitLines],
  templateUrl: './entry-form.html',
  styleUrl: './entry-form.scss',
  providers: [LastPayments],
  host: { '(keydown)': 'onKey($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EntryForm {
  private readonly injector = inject(Injector);
  private readonly view = inject(ChangeDetectorRef);
  private readonly client = inject(EntryClient);
  private readonly lastPayments = inject(LastPayments);
  private readonly words = inject(BookWords);
  private readonly openRealAccounts = inject(Store).selectSignal(selectOpenRealAccounts);

  /** A new object fills the form afresh. */
  readonly initial = input<EntryPrefill>({});
  /** The entry is a stored one: its amount may be zero, and a payee changes none of its accounts. */
  readonly stored = input(false);

  protected readonly icons = { ArrowLeftRight, Split };
  protected readonly kinds = KINDS.map((kind) => ({ kind, label: FLOW_LABELS[kind] }));
  protected readonly kindGroup = `entry-kind-${nextId++}`;
  protected readonly model = new DraftControls();
  protected readonly controls = this.model.group.controls;
  protected readonly draft = toSignal(this.model.group.valueChanges.pipe(map(() => this.model.draft)), {
    initialValue: this.model.draft,
  });
  protected readonly lines = computed(() =>
    this.draft().lines.flatMap((_, index) => this.controls.lines.controls[index] ?? []),
  );
  protected readonly payees = suggestions((text) => this.client.payees(text));
  protected readonly lastTime = linkedSignal({ source: this.initial, computation: () => '' });
  protected readonly wasChecked = signal(false);
  /** A group that mixes kinds or sources keeps its parts, and only its words can change. */
  protected readonly fixedParts = computed(() => {
    const { parts = [] } = this.initial();
    return fitsForm(parts) ? null : parts;
  });
  protected readonly currencies = computed(() => currenciesOf(this.draft(), this.words.known()));
  protected readonly amountLabel = computed(() => {
    const { amount, converted } = this.currencies();
    const label = this.lines().length > 0 ? 'Total' : 'Amount';
    return converted === null && amount === this.words.known().currency ? label : `${label} in ${amount}`;
  });
  protected readonly convertedLabel = computed(
    () => `${CONVERTED_LABELS[this.draft().kind]} in ${this.currencies().converted ?? ''}`,
  );
  protected readonly realAccountLabel = computed(() => REAL_ACCOUNT_LABELS[this.draft().kind]);
  protected readonly asksForRealAccount = computed(() =>
    asksForRealAccount(this.draft(), this.words.known()),
  );
  protected readonly realAccountChoices = computed(() =>
    realAccountChoices(
      [...this.words.known().realAccounts.values()].filter(
        (real) => this.openRealAccounts().includes(real) || real.id === this.draft().realAccountId,
      ),
    ),
  );

  /** Null while something is missing. */
  readonly value = computed((): UndatedEntry | null => {
    const { kind, payee, description } = this.draft();
    const typed = toParts(withRealAccount(this.draft(), this.words.known()));
    const parts = this.fixedParts() ?? (typed && withConversion(typed, this.draft(), this.words.known()));
    // A transfer has no field for a payee, so it keeps only one that it came with.
    const keepsPayee = kind !== 'transfer' || toDraft(this.initial()).kind === 'transfer';
    return parts && { payee: keepsPayee ? payee : null, description: description.trim(), parts };
  });

  protected readonly dateField = contentChild(DateField);
  private readonly payeeField = viewChild<Combobox<string>>('payee');
  private readonly amountField = viewChild(AmountField);
  private readonly sourceField = viewChild<AccountField>('source');
  private readonly targetField = viewChild<AccountField>('target');
  private readonly splitLines = viewChild(SplitLines);

  constructor() {
    effect(() => {
      const draft = toDraft(this.initial());
      untracked(() => {
        this.model.fill(draft.amount === 0 && !this.stored() ? { ...draft, amount: null } : draft);
        this.wasChecked.set(false);
        this.lastPayments.forget();
      });
    });
    effect(() => this.guessPayment());
    effect(() => {
      if (!keepsConversion(toDraft(this.initial()), this.draft(), this.words.known()))
        untracked(() => this.model.forgetConversion());
    });
    // A field that is out of sight is not checked.
    effect(() => {
      const isAsked = this.currencies().converted !== null;
      untracked(() => this.controls.convertedAmount[isAsked ? 'enable' : 'disable']({ emitEvent: false }));
    });
  }

  get dirty(): boolean {
    return this.model.group.dirty;
  }

  /** The entry, or null after showing what is wrong with it. */
  submit(): UndatedEntry | null {
    if (this.fixedParts()) return this.value();
    this.model.dropBlankLines();
    this.wasChecked.set(true);
    if (!checkForm(this.model.group)) return null;
    if (!this.value()) this.splitLines()?.focus();
    return this.value();
  }

  /** Returns what could not be put beside a field. */
  showProblem(problem: Problem): string | null {
    return showProblem(this.model.group, problem, (field) => draftPath(field, this.draft()));
  }

  /** Goes to where the typing starts. */
  focus(): void {
    const { kind, payee, sourceId, targetId } = this.draft();
    if (kind !== 'transfer') (payee && !this.stored() ? this.amountField() : this.payeeField())?.focus();
    else if (sourceId === null) this.sourceField()?.focus();
    else (targetId === null ? this.targetField() : this.amountField())?.focus();
  }

  protected onKey(event: KeyboardEvent): void {
    // Tab may have chosen an account that takes the next field away. It must be gone before the focus moves.
    if (event.key === 'Tab') this.view.detectChanges();
    const kind = KINDS.find((_, index) => event.code === `Digit${index + 1}`);
    // On a Mac, Option and a digit may be the way to type # or €.
    if (!kind || !event.altKey || event.ctrlKey || /[#€£]/.test(event.key) || this.fixedParts()) return;
    event.preventDefault();
    this.model.switchKind(kind, this.stored());
    this.focusSoon(this);
  }

  protected repeatLast(name: string): void {
    const payee = this.payees.find(name);
    if (!payee || this.stored() || this.fixedParts()) return;
    const known = this.words.known();
    const { parts } = toNewEntry(payee.last, known);
    this.model.repeat(repeatableParts(parts, toDraft(this.initial()), known));
    const defaultPot = known.accounts.get(payee.accountId ?? 0);
    if (defaultPot?.realAccountId === null && !defaultPot.archived) this.model.useDefaultPot(defaultPot.id);
    const [{ refund = false, sourceId = null } = {}] = parts;
    const kind = refund
      ? 'a refund of '
      : sourceId === null && this.draft().kind === 'expense'
        ? 'an income of '
        : '';
    this.lastTime.set(`Last time ${kind}${describeTotal(parts, this.words)}`);
  }

  protected addLine(): void {
    this.model.addLine();
    this.focusSoon({ focus: () => this.splitLines()?.focus() });
  }

  protected removeLine(index: number): void {
    this.model.removeLine(index);
    this.focusSoon({ focus: () => (this.splitLines() ?? this.amountField())?.focus() });
  }

  private guessPayment(): void {
    const { kind } = this.draft();
    if (kind === 'transfer' || !this.model.wantsGuess) return;
    const accounts = accountsOf(this.draft(), this.words.known());
    const pot = accounts.find(({ realAccountId }) => realAccountId === null);
    // A refund goes back the way that the pot paid.
    const lastKind = this.draft().refund ? 'expense' : kind;
    if (pot) untracked(() => this.lastPayments.lookUp(pot.id, lastKind));
    const lastUsedId = pot ? this.lastPayments.realAccountOf(pot.id, lastKind) : null;
    const pinned = pinnedRealAccount(toDraft(this.initial()), this.words.known());
    const guess = likeliestRealAccount(accounts, this.openRealAccounts(), pinned?.id ?? lastUsedId);
    untracked(() => this.model.guessPayment(guess));
  }

  private focusSoon(target: { focus(): void }): void {
    afterNextRender(() => target.focus(), { injector: this.injector });
  }
}
