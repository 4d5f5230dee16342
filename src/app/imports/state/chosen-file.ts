import { InjectionToken, signal } from '@angular/core';

/** The file being imported. A `File` is a handle, not data, so it stays out of the store. */
export const CHOSEN_FILE = new InjectionToken('CHOSEN_FILE', { factory: () => signal<File | null>(null) });
