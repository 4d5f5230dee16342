// Free of zod, which a command that validates nothing should not have to load.
import type { RefusalFacts } from './problem.js';
import type { RefusalCode } from './refusal-codes.js';

export type { FieldError, Problem } from './problem.js';

/** A request that cash turns down. Its message tells a person what to do. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    detail: string,
    readonly facts: RefusalFacts = {},
  ) {
    super(detail);
  }

  static ofField(code: RefusalCode, field: string, message: string, facts: RefusalFacts = {}): Refusal {
    return new Refusal(code, message, { ...facts, errors: [{ field, message }] });
  }

  static notFound(what: string, id: number): Refusal {
    return new Refusal('not_found', `There is no ${what} with the id ${id}.`);
  }
}

/** Runs the work for one item of a list, so that a refusal names that item's fields: `parts.1.amount`. */
export function forItem<Result>(list: string, index: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const errors = (error.facts.errors ?? [{ field: '', message: error.message }]).map(
      ({ field, message }) => ({
        field: [list, String(index), field].filter(Boolean).join('.'),
        message,
      }),
    );
    throw new Refusal(error.code, error.message, { ...error.facts, errors });
  }
}
