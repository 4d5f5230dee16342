import { InjectionToken, signal } from '@angular/core';

/** The other app's export. A `File` is a handle, not data, so it stays out of the store. */
export const EXPORT_FILE = new InjectionToken('EXPORT_FILE', { factory: () => signal<File | null>(null) });
