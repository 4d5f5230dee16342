import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  input,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import type { Money } from '@contract/money';
import type { ParseResult } from '../ui/fields/reading';
import { type AmountStyle, readAmount, writeAmount } from '../ui/fields/typed-amount';
import { CURRENCY, LOCALE } from '../ui/format/locale';
import { MoneyFormat } from '../ui/format/money-format';

/** What a pot is assigned, typed in place. Leaving the cell saves it. */
@Component({
  selector: 'cash-assigned-cell',
  template: `
    <input
      #box
      class="num"
      inputmode="decimal"
      enterkeyhint="next"
      autocomplete="off"
      [class.unsaved]="isUnsaved()"
      [class.muted]="value() === 0"
      [attr.aria-label]="'Assigned to ' + name()"
      [attr.aria-invalid]="error() !== null"
      [attr.aria-describedby]="error() ? errorId : null"
      (focus)="startTyping()"
      (input)="error.set(null)"
      (keydown)="onKey($event)"
      (blur)="leave()"
    />
    @if (error(); as error) {
      <p class="callout danger small" role="alert" [id]="errorId">{{ error }}</p>
    }
  `,
  styleUrl: './assigned-cell.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AssignedCell {
  private static count = 0;

  private readonly money = inject(MoneyFormat);
  private readonly currency = inject(CURRENCY);
  private readonly locale = inject(LOCALE);

  readonly name = input.required<string>();
  readonly value = input.required<Money>();
  readonly isUnsaved = input(false);
  readonly assigned = output<Money>();
  readonly stepped = output<1 | -1>();

  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  /** The text with which the typing began. Null while the cell is at rest. */
  private readonly untouched = signal<string | null>(null);

  protected readonly errorId = `assigned-error-${AssignedCell.count++}`;
  protected readonly error = signal<string | null>(null);

  constructor() {
    // Figures that arrive while the user types must not replace the typing.
    afterRenderEffect(() => {
      const [box, resting] = [
        this.box().nativeElement,
        this.money.format(this.value(), 'standard', this.currency()),
      ];
      const untouched = untracked(this.untouched);
      if (untouched === null) box.value = resting;
      else if (box.value === untouched) untracked(() => this.showForTyping());
    });
  }

  focus(): void {
    this.box().nativeElement.focus();
  }

  protected startTyping(): void {
    if (this.untouched() === null) this.showForTyping();
  }

  protected onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (key === 'Escape') this.showForTyping();
    if (key !== 'Enter' && key !== 'ArrowDown' && key !== 'ArrowUp') return;
    event.preventDefault();
    if (this.save()) this.stepped.emit(key === 'ArrowUp' || shiftKey ? -1 : 1);
  }

  protected leave(): void {
    // Text that can't be read stays, with its error.
    if (!this.save()) return;
    const box = this.box().nativeElement;
    box.value = this.money.format(this.read(box.value).value ?? 0, 'standard', this.currency());
    this.untouched.set(null);
  }

  private showForTyping(): void {
    const box = this.box().nativeElement;
    box.value = writeAmount(this.value(), this.style());
    box.select();
    this.untouched.set(box.value);
    this.error.set(null);
  }

  private save(): boolean {
    const box = this.box().nativeElement;
    if (box.value === this.untouched()) return true;
    const { value, error = null } = this.read(box.value);
    this.error.set(error);
    if (value === null) return false;
    box.value = writeAmount(value, this.style());
    this.untouched.set(box.value);
    if (value !== this.value()) this.assigned.emit(value);
    return true;
  }

  /** An empty cell is zero, and "+20" or "*2" goes on from what the cell held. */
  private read(typed: string): ParseResult<Money> {
    const text = /^\s*[+*/]/.test(typed) ? `(${this.untouched() ?? '0'})${typed}` : typed;
    return text.trim() === '' ? { value: 0 } : readAmount(text, this.style());
  }

  private style(): AmountStyle {
    return { currency: this.currency(), locale: this.locale };
  }
}
