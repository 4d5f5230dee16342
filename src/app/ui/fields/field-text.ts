import { Directive, effect, ElementRef, inject, input } from '@angular/core';

/** Keeps an input's text, and has all of it selected on focus, so that typing replaces it. */
@Directive({
  selector: 'input[cashFieldText]',
  host: { type: 'text', autocomplete: 'off', spellcheck: 'false', '(focus)': 'box.select()' },
})
export class FieldText {
  readonly cashFieldText = input.required<{ readonly text: string }>();

  protected readonly box = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  constructor() {
    // A `[value]` binding would miss a reset to the text it last wrote, and would drop the selection.
    effect(() => {
      const { text } = this.cashFieldText();
      if (this.box.value === text) return;
      const wasSelected = this.box.selectionStart === 0 && this.box.selectionEnd === this.box.value.length;
      this.box.value = text;
      if (wasSelected && this.box.matches(':focus')) this.box.select();
    });
  }
}
