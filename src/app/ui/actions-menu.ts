import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import type { ConnectedPosition } from '@angular/cdk/overlay';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type Params, RouterLink } from '@angular/router';
import { ChevronDown, Ellipsis, type IconNode } from 'lucide';
import { Icon } from './icon';

export type MenuItem = { readonly label: string; readonly icon: IconNode } & (
  | { readonly run: () => void; readonly isDanger?: boolean }
  | { readonly path: string; readonly queryParams?: Params }
);

/** The button stands at the end of a row, so the menu opens inward. */
const POSITIONS: ConnectedPosition[] = [
  { originX: 'end', originY: 'bottom', overlayX: 'end', overlayY: 'top' },
  { originX: 'end', originY: 'top', overlayX: 'end', overlayY: 'bottom' },
  { originX: 'start', originY: 'center', overlayX: 'end', overlayY: 'center' },
];

/** A button with three dots, and the menu behind it. */
@Component({
  selector: 'cash-actions-menu',
  imports: [CdkMenu, CdkMenuItem, CdkMenuTrigger, Icon, RouterLink],
  templateUrl: './actions-menu.html',
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ActionsMenu {
  /** What the actions are for. */
  readonly subject = input.required<string>();
  /** Makes it a main button with this text. */
  readonly label = input('');
  /** A line divides each from the next. */
  readonly sections = input.required<readonly (readonly MenuItem[])[]>();

  protected readonly icons = { ChevronDown, Ellipsis };
  protected readonly positions = POSITIONS;
}
