// Free of zod, which a command that validates nothing should not have to load.
import { inEnglish, type MessageValues, msg } from './message.js';
import type { Message } from './messages/formats.js';
import type { FieldError, RefusalFacts } from './problem.js';
import type { RefusalCode } from './refusal-codes.js';

export type { FieldError, Problem } from './problem.js';

/** A request that cash turns down. Its reason tells a person what to do, and `message` is that in English. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    readonly reason: Message,
    readonly facts: RefusalFacts = {},
  ) {
    super(inEnglish(reason));
  }

  static ofField(code: RefusalCode, field: string, reason: Message, facts: RefusalFacts = {}): Refusal {
    return new Refusal(code, reason, { ...facts, errors: [errorAt(field, reason)] });
  }

  static notFound(what: MessageValues<'notFound'>[0]['what'], id: number): Refusal {
    return new Refusal('not_found', msg('notFound', { what, id }));
  }
}

export function errorAt(field: string, reason: Message): FieldError {
  return { field, message: inEnglish(reason), ...reason };
}

/** Runs the work for one item of a list, so that a refusal names that item's fields: `parts.1.amount`. */
export function forItem<Result>(list: string, index: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const errors = (error.facts.errors ?? [errorAt('', error.reason)]).map((inner) => ({
      ...inner,
      field: [list, String(index), inner.field].filter(Boolean).join('.'),
    }));
    throw new Refusal(error.code, error.reason, { ...error.facts, errors });
  }
}
