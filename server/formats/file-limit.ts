import { MAX_ATTACHMENT_BYTES, MAX_BOOK_FILE_BYTES, MAX_STATEMENT_BYTES } from '../contract/limits.js';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';

export interface FileLimit {
  readonly maxBytes: number;
  readonly refusal: 'file.tooLarge' | 'moveIn.tooLarge' | 'attachment.tooLarge';
}

export const STATEMENT_LIMIT: FileLimit = { maxBytes: MAX_STATEMENT_BYTES, refusal: 'file.tooLarge' };
export const BOOK_FILE_LIMIT: FileLimit = { maxBytes: MAX_BOOK_FILE_BYTES, refusal: 'moveIn.tooLarge' };

export const ATTACHMENT_LIMIT: FileLimit = { maxBytes: MAX_ATTACHMENT_BYTES, refusal: 'attachment.tooLarge' };

export function checkFileSize(byteCount: number, { maxBytes, refusal } = STATEMENT_LIMIT): void {
  if (byteCount > maxBytes) throw new Refusal('too_large', msg(refusal, { megabytes: maxBytes / 2 ** 20 }));
}
