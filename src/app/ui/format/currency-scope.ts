import { computed, Directive, inject, input, type Signal } from '@angular/core';
import { CURRENCY } from './locale';

/** Puts the amounts and amount fields of an element, and of all within it, into a currency. */
@Directive({
  selector: '[cashCurrency]',
  providers: [{ provide: CURRENCY, useFactory: (): Signal<string> => inject(CurrencyScope).currency }],
})
export class CurrencyScope {
  private readonly outer = inject(CURRENCY, { skipSelf: true });

  /** Without one, the currency stays as it is around the element. */
  readonly cashCurrency = input<string>();

  readonly currency = computed(() => this.cashCurrency() ?? this.outer());
}
