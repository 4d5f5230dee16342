import type { z } from 'zod';
import { msg } from '../contract/message.js';
import { messageOfIssue } from '../contract/message-schema.js';
import { errorAt, type FieldError, Refusal } from '../contract/refusal.js';
import { truncate } from '../contract/text.js';

const MAX_ERRORS = 50;
const MAX_KEY_LENGTH = 100;

/** The input as the schema reads it, or an `invalid_field` refusal that names each wrong field. */
export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const errors = result.error.issues.slice(0, MAX_ERRORS).flatMap(fieldErrorsOf).slice(0, MAX_ERRORS);
  const named = errors.slice(0, 3).map(({ field, key, values }) => ({ field, message: { key, values } }));
  throw new Refusal('invalid_field', msg('field.errors', { errors: named }), { errors });
}

function fieldErrorsOf(issue: z.core.$ZodIssue): FieldError[] {
  const shorten = (key: PropertyKey): string => truncate(String(key), MAX_KEY_LENGTH);
  const path = issue.path.map(shorten);
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => errorAt([...path, key].map(shorten).join('.'), msg('field.unknown')));
  }
  return [errorAt(path.join('.'), messageOfIssue(issue))];
}
