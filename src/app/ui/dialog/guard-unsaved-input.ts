import type { DialogRef } from '@angular/cdk/dialog';

/** For a dialog opened with `disableClose`: Escape closes it, but a stray click beside it costs nothing that was typed. */
export function guardUnsavedInput(dialog: DialogRef, isDirty: () => boolean): void {
  dialog.backdropClick.subscribe(() => {
    if (!isDirty()) dialog.close();
  });
  dialog.keydownEvents.subscribe(({ key }) => {
    if (key === 'Escape') dialog.close();
  });
}
