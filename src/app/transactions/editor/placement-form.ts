import { FormControl, FormGroup } from '@angular/forms';
import type { Entry, Part } from '@contract/entries';
import type { Placement } from '@contract/transactions';
import { flowKind } from '../entries/entry-outline';

export type PlacementForm = FormGroup<Record<keyof Placement, FormControl<boolean>>>;

const NAMES = ['separate', 'inOpeningBalance'] as const;

export function createPlacementForm(): PlacementForm {
  return new FormGroup({
    separate: new FormControl(false, { nonNullable: true }),
    inOpeningBalance: new FormControl(false, { nonNullable: true }),
  });
}

/** Only the boxes that the user has clicked. The server decides the others, as it does for every other route. */
export function chosenPlacement({ controls }: PlacementForm): Placement {
  return Object.fromEntries(
    NAMES.filter((name) => controls[name].dirty).map((name) => [name, controls[name].value]),
  );
}

export function restorePlacement({ controls }: PlacementForm, placement: Placement): void {
  for (const name of NAMES) {
    const value = placement[name];
    if (value === undefined) continue;
    controls[name].markAsDirty();
    controls[name].setValue(value);
  }
}

/** What the box shows until it is clicked. The far side of a row that becomes a transfer starts ticked. */
export function isInOpeningByDefault(original: Entry | undefined, parts: readonly Part[]): boolean {
  if (!original) return false;
  const isTransfer = (part: Pick<Part, 'sourceId' | 'targetId'>): boolean => flowKind(part) === 'transfer';
  if (!original.transactions.every(isTransfer) && parts.some(isTransfer)) return true;
  return original.bankMovements.some(({ outOfOpening, bankText }) => outOfOpening && bankText === null);
}
