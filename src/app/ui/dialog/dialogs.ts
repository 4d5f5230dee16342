import { Dialog, DialogConfig, type DialogRef } from '@angular/cdk/dialog';
import { DOCUMENT, inject, Injectable, type Type } from '@angular/core';
import { map, type Observable } from 'rxjs';
import { type Confirmation, ConfirmDialog } from './confirm-dialog';
import { guardDismissal, isGuarded } from './dismissals';

export interface DialogOptions extends Pick<
  DialogConfig,
  'data' | 'injector' | 'autoFocus' | 'role' | 'closeOnNavigation'
> {
  readonly size?: 'small' | 'medium' | 'large';
}

const DISCARD: Confirmation = {
  heading: 'Discard what you typed?',
  text: 'It has not been saved.',
  action: 'Discard',
  refusal: 'Keep editing',
  danger: true,
};

/** Opens dialogs in the app's look, each named by the heading of its `DialogFrame`. */
@Injectable({ providedIn: 'root' })
export class Dialogs {
  private readonly dialog = inject(Dialog);
  private readonly document = inject(DOCUMENT);
  private openedCount = 0;

  open<Result = unknown>(
    component: Type<unknown>,
    { size = 'medium', ...options }: DialogOptions = {},
  ): DialogRef<Result> {
    const config = Object.assign(new DialogConfig<unknown, DialogRef<Result>>(), {
      ariaLabelledBy: `dialog-heading-${++this.openedCount}`,
      panelClass: ['dialog', `dialog-${size}`],
      backdropClass: 'dialog-backdrop',
      restoreFocus: this.menuButton() ?? true,
      disableClose: true,
      ...options,
    });
    const dialog = this.dialog.open<Result>(component, config);
    if (!isGuarded(dialog))
      this.guard(dialog, () => dialog.overlayRef.overlayElement.querySelector('.ng-dirty') !== null);
    return dialog;
  }

  /** Asks before typed work is thrown away. `open` does so for any form; a dialog that knows better says when. */
  guard<Result, Content>(dialog: DialogRef<Result, Content>, hasInput: () => boolean): void {
    guardDismissal(dialog, { hasInput, confirm: () => this.confirm(DISCARD) });
  }

  confirm(question: Confirmation): Observable<boolean> {
    return this.open<boolean>(ConfirmDialog, {
      data: question,
      size: 'small',
      role: 'alertdialog',
    }).closed.pipe(map((answer) => answer === true));
  }

  /** A menu is gone by the time its dialog closes, so the focus returns to the button that opened the menu. */
  private menuButton(): HTMLElement | null {
    const menu = this.document.activeElement?.closest('.cdk-menu');
    return menu ? this.document.querySelector(`[aria-controls="${menu.id}"]`) : null;
  }
}
