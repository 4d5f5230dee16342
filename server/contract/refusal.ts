// Free of zod, which a command that validates nothing should not have to load.
import type { RefusalFacts } from './problem.js';

export type { FieldError, Problem } from './problem.js';

export const REFUSAL_CODES = [
  'malformed_request',
  'sign_in_required',
  'forbidden',
  'not_found',
  'name_taken',
  'real_account_taken',
  'holdings_elsewhere',
  'account_in_use',
  'account_not_empty',
  'account_archived',
  'stale_version',
  'part_of_group',
  'movement_confirmed',
  'undo_blocked',
  'nothing_to_undo',
  'too_large',
  'invalid_field',
  'no_account',
  'same_account',
  'unknown_account',
  'real_account_required',
  'real_account_mismatch',
  'idempotency_key_reused',
  'unreadable_file',
  'ambiguous_file',
  'wrong_currency',
  'too_many_attempts',
  'internal_error',
  'unavailable',
] as const;
export type RefusalCode = (typeof REFUSAL_CODES)[number];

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
