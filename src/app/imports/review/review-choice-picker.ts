import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  linkedSignal,
  signal,
  viewChild,
  viewChildren,
} from '@angular/core';
import { Store } from '@ngrx/store';
import { UndoActions } from '../../book/book-actions';
import { selectOpenAccounts } from '../../book/book-state';
import { BookWords } from '../../transactions';
import { SingleClick } from '../../ui/single-click';
import { Viewport } from '../../ui/viewport';
import { ReviewPageActions } from './review-actions';
import { type ReviewChoice, reviewChoicesFor } from './review-choices';
import { reviewFeature } from './review-state';

const MAX_SHOWN = 50;

/**
 * One input that keeps the focus from row to row, so that no key is lost between them. It reads the
 * current row from the store, which is ahead of the screen when keys come faster than frames.
 */
@Component({
  selector: 'cash-review-choice-picker',
  imports: [SingleClick],
  templateUrl: './review-choice-picker.html',
  styleUrl: './review-choice-picker.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewChoicePicker {
  private readonly store = inject(Store);
  private readonly words = inject(BookWords);
  private readonly viewport = inject(Viewport);
  private readonly accounts = this.store.selectSignal(selectOpenAccounts);
  private readonly item = this.store.selectSignal(reviewFeature.selectCurrent);
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private readonly options = viewChildren<ElementRef<HTMLElement>>('option');

  protected readonly typed = signal('');
  protected readonly choices = computed(() => {
    const item = this.item();
    return item ? reviewChoicesFor(item, this.accounts(), this.typed(), this.words).slice(0, MAX_SHOWN) : [];
  });
  protected readonly active = linkedSignal({ source: this.typed, computation: () => 0 });

  constructor() {
    afterNextRender(() => this.focus());
    afterRenderEffect(() =>
      this.options()[this.active()]?.nativeElement.scrollIntoView({ block: 'nearest' }),
    );
  }

  /** Does nothing on a phone, where the keyboard would cover the choices. */
  focus(): void {
    if (!this.viewport.isPhone()) this.box().nativeElement.focus({ preventScroll: true });
  }

  protected onKey(event: KeyboardEvent): void {
    const handle = event.isComposing ? undefined : this.handlerOf(event);
    if (!handle) return;
    event.preventDefault();
    handle();
  }

  protected decide(reviewChoice: ReviewChoice | undefined): void {
    const item = this.item();
    if (!item || !reviewChoice) return;
    this.store.dispatch(ReviewPageActions.decided({ entries: [item.entry], reviewChoice }));
    this.clear();
  }

  private handlerOf({ key, ctrlKey, metaKey, shiftKey, repeat }: KeyboardEvent): (() => void) | undefined {
    const isEmpty = this.typed() === '';
    if (ctrlKey || metaKey) {
      const revert = shiftKey ? UndoActions.redoRequested() : UndoActions.undoRequested();
      return key.toLowerCase() === 'z' && isEmpty ? () => this.store.dispatch(revert) : undefined;
    }
    if (key === 'Enter' && !repeat) return () => this.decide(this.choices()[this.active()]?.value);
    if (key === 'Escape' && !isEmpty) return () => this.clear();
    if (key !== 'ArrowDown' && key !== 'ArrowUp') return undefined;
    const by = key === 'ArrowDown' ? 1 : -1;
    if (isEmpty) return () => this.store.dispatch(ReviewPageActions.stepped({ by }));
    return () => this.active.update((index) => Math.max(0, Math.min(this.choices().length - 1, index + by)));
  }

  private clear(): void {
    this.box().nativeElement.value = '';
    this.typed.set('');
    this.active.set(0);
  }
}
