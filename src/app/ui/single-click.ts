import { Directive, output } from '@angular/core';

/**
 * `(cashSingleClick)` is for a click that takes its own row away. By the second click of a double click,
 * the next row has moved up under the pointer, so that one is ignored.
 */
@Directive({ selector: '[cashSingleClick]', host: { '(click)': 'onClick($event)' } })
export class SingleClick {
  readonly cashSingleClick = output();

  protected onClick({ detail }: MouseEvent): void {
    if (detail <= 1) this.cashSingleClick.emit();
  }
}
