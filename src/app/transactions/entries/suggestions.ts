import { computed, signal, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { MAX_PAYEE_LENGTH } from '@contract/limits';
import { truncate } from '@contract/text';
import { BehaviorSubject, catchError, map, of, scan, switchMap, tap, type Observable } from 'rxjs';
import type { Choice } from '../../ui/fields/choice';

export interface Suggestions<Item> {
  readonly choices: Signal<Choice<string>[]>;
  readonly loading: Signal<boolean>;
  search(text: string): void;
  find(name: string): Item | undefined;
}

/** Names from the server for a combobox. All that it has sent are kept, so that typing seldom waits for it. */
export function suggestions<Item extends { name: string; count: number }>(
  fetch: (text: string) => Observable<Item[]>,
): Suggestions<Item> {
  const text$ = new BehaviorSubject('');
  const loading = signal(true);
  const byName = toSignal(
    text$.pipe(
      tap(() => loading.set(true)),
      // A form works without suggestions, and saving it will say what is wrong with the server.
      switchMap((text) => fetch(text).pipe(catchError(() => of([])))),
      map((items) => items.map((item) => [item.name, item] as const)),
      scan((seen, items) => new Map([...seen, ...items]), new Map<string, Item>()),
      tap(() => loading.set(false)),
    ),
    { initialValue: new Map<string, Item>() },
  );
  return {
    choices: computed(() =>
      [...byName().values()]
        .sort((a, b) => b.count - a.count)
        .map(({ name }) => ({ value: name, label: name })),
    ),
    loading,
    search: (text) => text$.next(truncate(text, MAX_PAYEE_LENGTH)),
    find: (name) => byName().get(name),
  };
}
