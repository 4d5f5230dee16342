import { ApplicationRef, type Injector } from '@angular/core';
import type { Action } from '@ngrx/store';
import { Dialogs } from '../../ui/dialog/dialogs';
import { ShellActions } from '../state/shell-actions';
import { KeyList } from './key-list';
import { PageList } from './page-list';
import { Palette } from './palette';

export function openDialogFor({ type }: Action, injector: Injector): void {
  const dialogs = injector.get(Dialogs);
  if (type === ShellActions.paletteOpened.type) dialogs.open(Palette);
  else if (type === ShellActions.keyListOpened.type) dialogs.open(KeyList, { size: 'large' });
  else dialogs.open(PageList, { size: 'small' });
  // Rendering at once puts the focus in the dialog before the next key arrives.
  injector.get(ApplicationRef).tick();
}
