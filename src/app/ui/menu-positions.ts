import type { ConnectedPosition } from '@angular/cdk/overlay';

/** For `cdkMenuPosition`, on a button at the end of a row: the menu opens inward. */
export const MENU_POSITIONS: ConnectedPosition[] = [
  { originX: 'end', originY: 'bottom', overlayX: 'end', overlayY: 'top' },
  { originX: 'end', originY: 'top', overlayX: 'end', overlayY: 'bottom' },
  { originX: 'start', originY: 'center', overlayX: 'end', overlayY: 'center' },
];
