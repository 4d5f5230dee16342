import type { DialogRef } from '@angular/cdk/dialog';
import type { Observable } from 'rxjs';

interface Guard {
  readonly hasInput: () => boolean;
  readonly confirm: () => Observable<boolean>;
}

const guards = new WeakMap<object, Guard>();

/** For a dialog opened with `disableClose`: Escape and a click beside it go through `dismiss`. */
export function guardDismissal<Result, Content>(dialog: DialogRef<Result, Content>, guard: Guard): void {
  if (!guards.has(dialog)) {
    dialog.backdropClick.subscribe(() => dismiss(dialog));
    dialog.keydownEvents.subscribe((event) => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      dismiss(dialog);
    });
  }
  guards.set(dialog, guard);
}

export function isGuarded(dialog: object): boolean {
  return guards.has(dialog);
}

/** Closes a dialog without saving. If something has been typed into it, the user is asked first. */
export function dismiss<Result, Content>(dialog: DialogRef<Result, Content>): void {
  const guard = guards.get(dialog);
  if (!guard?.hasInput()) dialog.close();
  else guard.confirm().subscribe((agreed) => agreed && dialog.close());
}
