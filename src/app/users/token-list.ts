import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { Token } from '@contract/users';
import { Store } from '@ngrx/store';
import { filter } from 'rxjs';
import { Submission } from '../book/forms/submission';
import { Dialogs } from '../ui/dialog/dialogs';
import { Field } from '../ui/fields/field';
import { needed } from '../ui/fields/form-errors';
import { DayPipe } from '../ui/format/day-pipe';
import { UsersPageActions } from './state/users-actions';
import { usersFeature } from './state/users-state';

@Component({
  selector: 'cash-token-list',
  imports: [DayPipe, Field, ReactiveFormsModule],
  templateUrl: './token-list.html',
  styleUrl: './card.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TokenList {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);
  private readonly callout = viewChild<ElementRef<HTMLElement>>('callout');

  readonly tokens = input.required<readonly Token[]>();

  protected readonly issued = this.store.selectSignal(usersFeature.selectIssued);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', needed('Say what the token is for.')],
    readOnly: [true],
  });
  protected readonly submission = new Submission(this.form);

  constructor() {
    // The secret is shown only once, so it must not appear out of sight.
    afterRenderEffect(() => {
      const callout = this.issued() && this.callout()?.nativeElement;
      callout?.scrollIntoView({ block: 'center' });
      callout?.focus();
    });
  }

  protected make(): void {
    this.submission.submit(
      () => UsersPageActions.tokenRequested({ token: this.form.getRawValue() }),
      () => this.form.reset(),
    );
  }

  protected revoke(token: Token): void {
    this.dialogs
      .confirm({
        heading: `Revoke ${token.name}?`,
        text: 'Whatever uses it stops working at once.',
        action: 'Revoke',
        danger: true,
      })
      .pipe(filter(Boolean))
      .subscribe(() => this.store.dispatch(UsersPageActions.tokenRevoked({ token })));
  }
}
