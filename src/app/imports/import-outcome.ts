import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  output,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import type { ImportResult } from '@contract/imports';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { CircleCheck } from 'lucide';
import { UndoActions } from '../book/book-actions';
import { BookWords } from '../transactions';
import { EmptyState } from '../ui/empty-state';

@Component({
  selector: 'cash-import-outcome',
  imports: [EmptyState, RouterLink],
  template: `
    <cash-empty-state class="card" heading="The statement is in" [icon]="icon">
      <p>{{ result().added }} added, {{ result().matched }} matched, {{ result().skipped }} skipped.</p>
      @if (result().removed > 0) {
        <p>The bank took back {{ plural(result().removed, 'earlier row') }}.</p>
      }
      @if (result().offered > 0) {
        <p>{{ plural(result().offered, 'payment') }} may be counted twice, until you merge or keep both.</p>
      }
      @for (statement of result().statements; track statement.realAccountId) {
        <p>
          {{ words.realAccount(statement.realAccountId) }} now stands at
          {{ words.moneyAt(statement.realAccountId, statement.balanceAfter) }}.
        </p>
      }
      @if (result().toReview > 0) {
        <a class="button primary" routerLink="/imports/review"
          >Review {{ plural(result().toReview, 'row') }}</a
        >
      } @else if (result().offered > 0) {
        <a class="button primary" routerLink="/imports/review"
          >Check {{ plural(result().offered, 'payment') }}</a
        >
      }
      <button type="button" class="button" (click)="another.emit()">Import another file</button>
      @if (changeId(); as changeId) {
        <button type="button" class="button ghost" (click)="undo(changeId)">Undo this import</button>
      }
    </cash-empty-state>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportOutcome {
  private readonly store = inject(Store);

  readonly result = input.required<ImportResult>();
  readonly changeId = input.required<number | null>();
  readonly another = output();

  protected readonly words = inject(BookWords);
  protected readonly icon = CircleCheck;
  protected readonly plural = plural;

  constructor() {
    // The button that had the focus is gone.
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => host.querySelector<HTMLElement>('.button')?.focus());
  }

  protected undo(changeId: number): void {
    this.store.dispatch(UndoActions.revertRequested({ changeId }));
  }
}
