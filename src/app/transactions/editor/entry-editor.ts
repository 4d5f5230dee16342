import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  Injector,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import type { Entry, NewEntry } from '@contract/entries';
import type { Problem } from '@contract/refusal';
import { Store } from '@ngrx/store';
import { X } from 'lucide';
import type { EntryPrefill } from '../../book/book-actions';
import { selectIsOffline } from '../../book/book-state';
import { Outbox } from '../../book/offline/outbox';
import { isSameWrite, type Receipt, type WaitingEntry } from '../../book/offline/waiting-entry';
import { newIdempotencyKey } from '../../book/saving/idempotency-interceptor';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { Dialogs } from '../../ui/dialog/dialogs';
import { DateField } from '../../ui/fields/date-field';
import { checkForm, needed } from '../../ui/fields/form-errors';
import { TODAY } from '../../ui/format/locale';
import { Icon } from '../../ui/icon';
import { BookWords, describeTotal } from '../entries/book-words';
import { newEntryFacts } from '../entries/entry-facts';
import { describeRoute, flowKind } from '../entries/entry-outline';
import { type EntryWrite, toNewEntry } from '../entries/entry-write';
import { FactTable } from '../entries/fact-table';
import { EntryForm } from '../form/entry-form';
import { ReceiptPicker } from '../receipts/receipt-picker';
import { BackgroundSaves, type RefusedEntry } from './background-saves';
import { EditorActions } from './editor-actions';
import { editorFeature } from './editor-state';
import { WAITING } from './entry-saver';
import { EntrySubmission } from './entry-submission';
import { PlacementFields } from './placement-fields';
import {
  chosenPlacement,
  createPlacementForm,
  isInOpeningByDefault,
  restorePlacement,
} from './placement-form';
import { describePreview } from './preview-sentences';

export interface EditorRequest {
  readonly prefill?: EntryPrefill;
  readonly entry?: Entry;
  /** The entry on this device that is being changed. */
  readonly waiting?: WaitingEntry;
  /** It lies over the entry's row in the log, and has no frame. */
  readonly inPlace?: boolean;
}

const NO_RECEIPTS: readonly Receipt[] = [];

@Component({
  selector: 'cash-entry-editor',
  imports: [
    DateField,
    DialogFrame,
    EntryForm,
    FactTable,
    Icon,
    NgTemplateOutlet,
    PlacementFields,
    ReactiveFormsModule,
    ReceiptPicker,
  ],
  templateUrl: './entry-editor.html',
  styleUrl: './entry-editor.scss',
  host: { '[class.in-place]': 'request.inPlace', '[class.popover]': 'request.inPlace' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EntryEditor {
  private readonly store = inject(Store);
  private readonly app = inject(ApplicationRef);
  private readonly injector = inject(Injector);
  private readonly words = inject(BookWords);
  private readonly today = inject(TODAY);
  private readonly outbox = inject(Outbox);
  private readonly isOffline = this.store.selectSignal(selectIsOffline);
  protected readonly dialog = inject(DialogRef);
  protected readonly request = inject<EditorRequest>(DIALOG_DATA);

  private readonly entryForm = viewChild(EntryForm);
  /** After a stale edit, this is the version that the user has been shown. */
  protected readonly original = signal(this.request.entry);
  protected readonly initial = signal<EntryPrefill>(
    this.request.entry ? toNewEntry(this.request.entry, this.words.known()) : (this.request.prefill ?? {}),
  );
  protected readonly form = new FormGroup({
    date: new FormControl(this.initial().date ?? this.today(), needed('Give the date.')),
    recordNow: new FormControl(this.request.waiting?.write.route === 'entries'),
    placement: createPlacementForm(),
  });
  private readonly timing = toSignal(this.form.valueChanges, { initialValue: this.form.value });
  private readonly entry = computed((): NewEntry | null => {
    const [value, { date }] = [this.entryForm()?.value(), this.timing()];
    return value && date ? { ...value, date } : null;
  });
  private readonly placement = computed(() => {
    this.timing();
    return chosenPlacement(this.form.controls.placement);
  });
  protected readonly preview = this.store.selectSignal(editorFeature.selectPreview);
  private readonly submission = new EntrySubmission((problem) => this.place(problem));

  private readonly background = new BackgroundSaves();

  protected readonly refused = this.background.refused;
  /** The refused entry that the form holds now. */
  protected readonly reopened = signal<RefusedEntry | null>(null);
  /** The entry in the form as it was last sent, while that has not succeeded. */
  private unanswered?: EntryWrite;
  protected readonly receipts = signal(this.request.waiting?.receipts ?? NO_RECEIPTS);
  protected readonly removeIcon = X;
  protected readonly isSaving = this.submission.isSaving;
  protected readonly isFuture = computed(() => !this.original() && (this.timing().date ?? '') > this.today());
  protected readonly isScheduled = computed(() => this.isFuture() && !this.timing().recordNow);
  protected readonly message = this.submission.message;
  protected readonly lastSaved = signal('');
  protected readonly previewProblem = computed(() =>
    this.isOffline() && !this.original()
      ? 'The server is away, so this will wait on this device.'
      : this.preview().problem?.detail,
  );
  protected readonly sentences = computed(() => {
    const { value } = this.preview();
    return value ? describePreview(value, this.words) : [];
  });
  protected readonly conflict = computed(() => {
    const [theirs, mine] = [this.original(), this.entry()];
    if (!theirs || theirs === this.request.entry) return null;
    return {
      theirs: newEntryFacts(toNewEntry(theirs, this.words.known()), this.words),
      mine: mine && newEntryFacts(mine, this.words),
    };
  });

  constructor() {
    if (this.request.waiting) restorePlacement(this.form.controls.placement, this.request.waiting.write.body);
    this.store.dispatch(EditorActions.opened());
    inject(DestroyRef).onDestroy(() => this.store.dispatch(EditorActions.closed()));
    effect(() => {
      const entry = this.entry();
      const write = entry && this.toWrite(entry);
      untracked(() => this.store.dispatch(EditorActions.edited({ write })));
    });
    effect(() => {
      const isInOpening = isInOpeningByDefault(this.original(), this.entryForm()?.value()?.parts ?? []);
      const control = this.form.controls.placement.controls.inOpeningBalance;
      if (control.pristine) control.setValue(isInOpening, { emitEvent: false });
    });
    // Once the entry is changed, its preview takes the refusal's place again.
    effect(() => {
      this.entry();
      this.submission.clearMessage();
    });
    inject(Dialogs).guard(this.dialog, () => {
      const hasTyped =
        this.form.dirty ||
        this.entryForm()?.dirty === true ||
        this.reopened() !== null ||
        this.receipts() !== (this.request.waiting?.receipts ?? NO_RECEIPTS);
      // Closing does not stop a save that is on its way, so there is nothing to discard then.
      return (hasTyped && !this.submission.isSaving()) || this.refused().length > 0;
    });
    effect(() => {
      const isFormFree = !this.reopened() && !untracked(this.entryForm)?.dirty;
      if (this.refused().length > 0 && isFormFree) untracked(() => this.reopenRefused());
    });
    this.focusSoon();
  }

  protected removeReceipt(receipt: Receipt): void {
    this.receipts.update((receipts) => receipts.filter((other) => other !== receipt));
  }

  protected save(addsAnother = false): void {
    if (this.isSaving()) return;
    const hasDate = checkForm(this.form);
    const entry = this.entryForm()?.submit() && hasDate ? this.entry() : null;
    if (!entry) return;
    const message = this.announce(entry);
    const isInBackground = addsAnother && !this.original() && !this.request.waiting;
    const write = {
      ...this.withKey(this.toWrite(entry)),
      receipts: this.isScheduled() ? [] : this.receipts(),
      waitingId: this.request.waiting?.id,
    };
    this.unanswered = write;
    const request = EditorActions.submitted({ write, message });
    if (isInBackground) {
      this.background.send(request, { entry, write }, () =>
        this.lastSaved.set(this.isWaiting(write) ? WAITING : `${message}.`),
      );
      if (!this.reopenRefused()) this.startAnotherLike(entry);
    } else {
      this.submission.send(request, () => {
        if (!this.reopenRefused()) this.dialog.close();
      });
    }
  }

  /** An entry whose answer was lost is sent again under its first key, so that the server records it once. */
  private withKey(write: EntryWrite): EntryWrite {
    const earlier = this.reopened()?.write ?? this.unanswered;
    return {
      ...write,
      idempotencyKey: earlier && isSameWrite(earlier, write) ? earlier.idempotencyKey : newIdempotencyKey(),
    };
  }

  private isWaiting({ idempotencyKey }: EntryWrite): boolean {
    return this.outbox.entries().some(({ key, entryId }) => key === idempotencyKey && entryId === undefined);
  }

  /** Whether an entry was waiting for correction. */
  private reopenRefused(): boolean {
    const refused = this.background.takeRefused();
    if (!refused) return false;
    const { entry, write } = refused;
    this.fill(entry);
    this.form.patchValue({ date: entry.date, recordNow: write.route !== 'schedules' });
    restorePlacement(this.form.controls.placement, write.body);
    this.reopened.set(refused);
    this.receipts.set(write.receipts ?? NO_RECEIPTS);
    return true;
  }

  private toWrite(entry: NewEntry): EntryWrite {
    if (this.isScheduled()) return { route: 'schedules', body: entry };
    const original = this.original();
    const replaces = original && { id: original.id, version: original.version };
    return { route: 'entries', body: { ...entry, ...this.placement(), asPayment: true }, replaces };
  }

  private announce({ payee, description, parts, date }: NewEntry): string {
    const title = [payee, description, ...parts.map((part) => describeRoute(part, this.words))].find(Boolean);
    const amount = describeTotal(parts, this.words);
    const what = parts.every(({ refund }) => refund) ? `a refund of ${amount}` : `${title ?? ''}, ${amount}`;
    if (this.isScheduled()) return `Scheduled ${what} for ${this.words.day(date)}`;
    return `${this.original() ? 'Edited' : 'Recorded'} ${what}`;
  }

  private startAnotherLike(entry: NewEntry): void {
    const [part] = entry.parts;
    if (!part) return;
    const kind = flowKind(part);
    const kept = {
      ...part,
      amount: 0,
      convertedAmount: null,
      refund: false,
      targetId: kind === 'transfer' ? null : part.targetId,
    };
    this.fill({ kind, parts: [kept] });
    // Rendering at once empties the form and moves the focus before the next key arrives.
    this.app.tick();
  }

  private fill(entry: EntryPrefill): void {
    this.initial.set(entry);
    this.reopened.set(null);
    this.unanswered = undefined;
    this.receipts.set(NO_RECEIPTS);
    this.form.controls.placement.reset();
    this.form.markAsPristine();
    this.focusSoon();
  }

  private place(problem: Problem): string | null {
    if (problem.code !== 'stale_version' || !problem.current)
      return this.entryForm()?.showProblem(problem) ?? null;
    this.original.set(problem.current as Entry);
    return null;
  }

  private focusSoon(): void {
    afterNextRender(() => this.entryForm()?.focus(), { injector: this.injector });
  }
}
