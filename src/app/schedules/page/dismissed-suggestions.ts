import { Injectable, signal } from '@angular/core';
import type { ScheduleSuggestion } from '@contract/schedules';
import { describeInterval, titleOf } from '../outline';

const STORAGE_KEY = 'cash.dismissedSuggestions';

/** Leaves out the amount and the dates, which move on with each new transaction. It holds no line break. */
function keyOf({ transaction, every }: ScheduleSuggestion): string {
  return JSON.stringify([titleOf(transaction), describeInterval(every)]);
}

/** The suggestions that the user wants no more of. They are remembered on the device, not in the book. */
@Injectable({ providedIn: 'root' })
export class DismissedSuggestions {
  private readonly keys = signal(localStorage.getItem(STORAGE_KEY)?.split('\n') ?? []);

  has(suggestion: ScheduleSuggestion): boolean {
    return this.keys().includes(keyOf(suggestion));
  }

  add(suggestion: ScheduleSuggestion): void {
    this.keys.update((keys) => [...keys, keyOf(suggestion)]);
    localStorage.setItem(STORAGE_KEY, this.keys().join('\n'));
  }
}
