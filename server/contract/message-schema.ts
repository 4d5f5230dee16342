import { z } from 'zod';
import { inEnglish, type MessageKey, type MessageValues, msg } from './message.js';
import type { Message } from './messages/formats.js';

export const messageSchema = z.object({ key: z.string(), values: z.record(z.string(), z.unknown()) }).meta({
  id: 'Message',
  description: 'The English text beside it as data, to build the sentence in another locale.',
});

const fieldErrors = new Map<string, Message>();

/** zod takes an error only as text. This gives it the English, by which `messageOfIssue` finds the message again. */
export function fieldError<Key extends MessageKey>(key: Key, ...values: MessageValues<Key>): string {
  const message = msg(key, ...values);
  const text = inEnglish(message);
  fieldErrors.set(text, message);
  return text;
}

/** zod's own errors, which only a program can cause, stay in English. */
export function messageOfIssue({ message: text }: z.core.$ZodIssue): Message {
  return fieldErrors.get(text) ?? msg('field.invalid', { text: text.endsWith('.') ? text : `${text}.` });
}
