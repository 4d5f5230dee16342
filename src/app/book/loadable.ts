import type { Problem } from '@contract/refusal';

/** Something read from the server. The last value stays while it is read again, so that nothing jumps. */
export interface Loadable<Value> {
  readonly status: 'loading' | 'loaded' | 'failed';
  readonly value: Value | null;
  readonly problem: Problem | null;
}

export const notLoaded: Loadable<never> = { status: 'loading', value: null, problem: null };

export function loading<Value>(previous: Loadable<Value>): Loadable<Value> {
  return { status: 'loading', value: previous.value, problem: null };
}

export function loaded<Value>(value: Value): Loadable<Value> {
  return { status: 'loaded', value, problem: null };
}

export function failed<Value>(problem: Problem, previous: Loadable<Value> = notLoaded): Loadable<Value> {
  return { status: 'failed', value: previous.value, problem };
}
