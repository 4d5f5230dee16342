import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { Store } from '@ngrx/store';
import { BookActions } from '../book/book-actions';
import { selectBook } from '../book/book-state';

@Component({
  selector: 'cash-root',
  imports: [RouterOutlet],
  template: '<main>@if (book()) {<router-outlet />}</main>',
  styles: 'main { height: 100dvh; overflow: auto; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  private readonly store = inject(Store);

  protected readonly book = this.store.selectSignal(selectBook);

  constructor() {
    this.store.dispatch(BookActions.opened());
  }
}
