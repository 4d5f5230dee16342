import { DOCUMENT, inject, Injectable, signal } from '@angular/core';

const STORAGE_KEY = 'cash.private';

/** What stands in place of any amount, whatever its size and sign. */
export const HIDDEN_AMOUNT = '••••';

/** Hides all amounts from someone who looks over the user's shoulder. The choice belongs to the device. */
@Injectable({ providedIn: 'root' })
export class Privacy {
  private readonly root = inject(DOCUMENT).documentElement;
  private readonly hidden = signal(false);

  readonly isOn = this.hidden.asReadonly();

  restore(): void {
    this.apply(localStorage.getItem(STORAGE_KEY) === 'true');
  }

  toggle(): void {
    this.apply(!this.isOn());
    localStorage.setItem(STORAGE_KEY, String(this.isOn()));
  }

  private apply(isOn: boolean): void {
    // The styles mask the amounts in fields, which hold plain figures.
    this.root.classList.toggle('private', isOn);
    this.hidden.set(isOn);
  }
}
