export type RowCommand =
  | 'open'
  | 'edit'
  | 'duplicate'
  | 'delete'
  | 'mark'
  | 'select'
  | 'selectAll'
  | 'dismiss'
  | 'fold'
  | 'expand'
  | 'collapse';

const COMMANDS: Readonly<Record<string, RowCommand>> = {
  enter: 'edit',
  e: 'edit',
  o: 'open',
  d: 'duplicate',
  c: 'mark',
  delete: 'delete',
  backspace: 'delete',
  ' ': 'select',
  escape: 'dismiss',
  arrowright: 'expand',
  arrowleft: 'collapse',
};

export function commandFor({ key, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent): RowCommand | undefined {
  // A key that is held a moment too long must not delete row after row.
  if (altKey || repeat) return undefined;
  if (ctrlKey || metaKey) return key.toLowerCase() === 'a' ? 'selectAll' : undefined;
  return COMMANDS[key.toLowerCase()];
}

/** By how many rows a key moves the cursor. */
export function stepFor(
  { key, altKey }: KeyboardEvent,
  rowsInView: number,
  count: number,
): number | undefined {
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: rowsInView,
    PageUp: -rowsInView,
    End: count,
    Home: -count,
  };
  return altKey ? undefined : steps[key];
}
