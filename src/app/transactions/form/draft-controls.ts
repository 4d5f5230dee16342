import { FormArray, FormControl, FormGroup } from '@angular/forms';
import type { Part } from '@contract/entries';
import { needed } from '../../ui/fields/form-errors';
import { flowKind, type FlowKind } from '../entries/entry-outline';
import { type DraftLine, type EntryDraft, isBlank, lineSide, toDraft } from './entry-draft';

type Controls<Value> = { -readonly [Name in keyof Value]: FormControl<Value[Name]> };
export type LineGroup = FormGroup<Controls<DraftLine>>;
type DraftGroup = FormGroup<Controls<Omit<EntryDraft, 'lines'>> & { lines: FormArray<LineGroup> }>;

const NEEDS_ACCOUNT = needed('Choose a pot or an account.');
const NEEDS_AMOUNT = needed('Give the amount.');

function plain<Value>(value: Value): FormControl<Value> {
  return new FormControl(value, { nonNullable: true });
}

function accountControl(id: number | null = null): FormControl<number | null> {
  return new FormControl(id, NEEDS_ACCOUNT);
}

/** The controls of the entry form, and the ways in which one of them follows another. */
export class DraftControls {
  readonly group: DraftGroup = new FormGroup({
    kind: plain<FlowKind>('expense'),
    payee: plain<string | null>(null),
    description: plain(''),
    amount: plain<number | null>(null),
    convertedAmount: plain<number | null>(null),
    sourceId: accountControl(),
    targetId: accountControl(),
    realAccountId: plain<number | null>(null),
    refund: plain(false),
    lines: new FormArray<LineGroup>([]),
  });

  private readonly controls = this.group.controls;
  /** The paying account came from the entry or its payee, so a guess must not replace it. */
  private isPaymentKnown = false;

  get draft(): EntryDraft {
    return this.group.getRawValue();
  }

  fill(draft: EntryDraft): void {
    this.isPaymentKnown = draft.realAccountId !== null;
    this.setLines(draft.lines);
    this.group.reset(draft);
    this.enableWhatApplies();
  }

  /** The account that was chosen stays. A stored income that turns out to be a transfer still arrives in it. */
  switchKind(kind: FlowKind, isStored: boolean): void {
    const before = this.draft;
    if (kind === before.kind) return;
    if (kind === 'transfer' || before.kind === 'transfer') {
      this.isPaymentKnown = false;
      this.controls.realAccountId.reset(null);
    }
    if (kind === 'income' && (before.kind === 'expense' || before.targetId === null)) {
      this.group.patchValue({ sourceId: null, targetId: before.sourceId });
    } else if (before.kind === 'income' && (kind === 'expense' || !isStored)) {
      this.group.patchValue({ sourceId: before.targetId, targetId: null });
    }
    this.controls.kind.markAsDirty();
    this.controls.kind.setValue(kind);
    this.enableWhatApplies();
  }

  swapAccounts(): void {
    const { sourceId, targetId } = this.draft;
    this.group.patchValue({
      sourceId: targetId,
      targetId: sourceId,
      realAccountId: null,
      convertedAmount: null,
    });
  }

  /**
   * Takes the accounts of a payee's last entry, unless the user has chosen some. A salary brings its split.
   * Whether money goes out or comes in stays as the user has it.
   */
  repeat(lastParts: readonly Part[]): void {
    const { kind, realAccountId, amount, lines } = this.controls;
    const [largest] = lastParts.toSorted((a, b) => b.amount - a.amount);
    if (!largest || flowKind(largest) === 'transfer' || this.hasChosenAccounts) return;
    const last = toDraft({ parts: flowKind(largest) === 'income' ? [...lastParts] : [largest] });
    const wasPurchase = last.kind === 'expense' || last.refund;
    // Where an income went says nothing about who pays an expense.
    if (kind.value === 'expense' && !wasPurchase) return;
    // Money back from a shop is a refund.
    if (kind.value === 'income' && this.controls.refund.pristine)
      this.group.patchValue({ refund: wasPurchase });
    this.isPaymentKnown = true;
    if (!realAccountId.dirty) realAccountId.setValue(last.realAccountId);
    this.group.patchValue({
      sourceId: null,
      targetId: null,
      [lineSide(kind.value)]: last[lineSide(last.kind)],
    });
    this.setLines(kind.value === last.kind ? last.lines : []);
    if (lines.length > 0 && !amount.dirty) amount.setValue(last.amount);
    this.enableWhatApplies();
  }

  /** A payee's default pot pays an expense, and gets a refund, unless the user has chosen an account. */
  useDefaultPot(potId: number): void {
    const { kind, refund, lines } = this.draft;
    if (this.hasChosenAccounts || lines.length > 0 || (kind === 'income' && !refund)) return;
    this.group.patchValue({ [lineSide(kind)]: potId });
  }

  private get hasChosenAccounts(): boolean {
    const { sourceId, targetId, lines } = this.controls;
    return sourceId.dirty || targetId.dirty || lines.dirty;
  }

  /** The paying account follows the other accounts, until the user or the payee has named one. */
  get wantsGuess(): boolean {
    return !this.isPaymentKnown && this.controls.realAccountId.pristine;
  }

  guessPayment(guess: number | null): void {
    if (guess !== this.controls.realAccountId.value) this.controls.realAccountId.setValue(guess);
  }

  /** For a converted amount that the form came with, and that no longer fits. */
  forgetConversion(): void {
    const { convertedAmount } = this.controls;
    if (convertedAmount.pristine && convertedAmount.value !== null) convertedAmount.setValue(null);
  }

  addLine(): void {
    const draft = this.draft;
    const blank = { accountId: null, amount: null, description: '' };
    if (draft.lines.length === 0) this.pushLine({ ...blank, accountId: draft[lineSide(draft.kind)] });
    this.pushLine(blank);
    this.controls.lines.markAsDirty();
    this.enableWhatApplies();
  }

  /** A split that is down to one line is a plain entry again. */
  removeLine(index: number): void {
    this.controls.lines.removeAt(index);
    this.controls.lines.markAsDirty();
    const { kind, amount, description, lines } = this.draft;
    const [only] = lines.length === 1 ? lines : [];
    if (only) {
      this.setLines([]);
      this.group.patchValue({
        [lineSide(kind)]: only.accountId,
        amount: amount ?? only.amount,
        description: description || only.description,
      });
    }
    this.enableWhatApplies();
  }

  dropBlankLines(): void {
    // Text that could not be read gives no value either, but must stay to be mended.
    const isUnused = (line: LineGroup): boolean =>
      isBlank(line.getRawValue()) &&
      !Object.values(line.controls).some((control) => control.hasError('message'));
    for (let index; (index = this.controls.lines.controls.findLastIndex(isUnused)) >= 0;)
      this.removeLine(index);
  }

  private setLines(lines: readonly DraftLine[]): void {
    this.controls.lines.clear();
    for (const line of lines) this.pushLine(line);
  }

  private pushLine({ accountId, amount, description }: DraftLine): void {
    this.controls.lines.push(
      new FormGroup({
        accountId: accountControl(accountId),
        amount: plain(amount),
        description: plain(description),
      }),
    );
  }

  private enableWhatApplies(): void {
    const { kind, lines } = this.draft;
    for (const side of ['sourceId', 'targetId'] as const) {
      const applies = side === lineSide(kind) ? lines.length === 0 : kind === 'transfer';
      if (applies) this.controls[side].enable();
      else this.controls[side].disable();
    }
    if (lines.length === 0) this.controls.amount.addValidators(NEEDS_AMOUNT);
    else this.controls.amount.removeValidators(NEEDS_AMOUNT);
    this.controls.amount.updateValueAndValidity();
  }
}
