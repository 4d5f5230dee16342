import { computed, DOCUMENT, inject, Injectable, signal } from '@angular/core';
import { Viewport } from './viewport';

export type ThemeChoice = 'system' | 'light' | 'dark';

const STORAGE_KEY = 'cash.theme';

/** Light or dark. The choice belongs to the device, not to the book. */
@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly root = inject(DOCUMENT).documentElement;
  private readonly viewport = inject(Viewport);
  private readonly chosen = signal<ThemeChoice>('system');

  readonly choice = this.chosen.asReadonly();
  readonly isDark = computed(() =>
    this.choice() === 'system' ? this.viewport.prefersDark() : this.choice() === 'dark',
  );

  restore(): void {
    const stored = localStorage.getItem(STORAGE_KEY);
    this.apply(stored === 'light' || stored === 'dark' ? stored : 'system');
  }

  choose(choice: ThemeChoice): void {
    this.apply(choice);
    localStorage.setItem(STORAGE_KEY, choice);
  }

  private apply(choice: ThemeChoice): void {
    this.root.dataset['theme'] = choice;
    this.chosen.set(choice);
  }
}
