import type { NewEntry } from '@contract/entries';

/** A new entry as it is sent. One that lies ahead becomes a schedule. */
export interface NewEntryWrite {
  readonly route: 'entries' | 'schedules';
  readonly body: NewEntry;
}

export interface Receipt {
  /** Its `Idempotency-Key`. */
  readonly key: string;
  readonly name: string;
  /** Not a `File`, which some browsers lose from their storage. */
  readonly bytes: ArrayBuffer;
}

/** An entry on this device that the server does not have yet, or has without its receipts. */
export interface WaitingEntry {
  /** Counts up, and so gives the order. */
  readonly id: number;
  /** Its `Idempotency-Key`. It stays through edits, so that no two versions can both be recorded. */
  readonly key: string;
  readonly write: NewEntryWrite;
  readonly receipts: readonly Receipt[];
  /** The names that its accounts had, by id. Another book at the same address has other accounts under these ids. */
  readonly accountNames: Readonly<Record<number, string>>;
  /** The versions that have been sent, and that the server may have recorded. */
  readonly sent: readonly NewEntryWrite[];
  /** Set once the entry itself is in the book. */
  readonly entryId?: number;
  /** Why the server has refused it. It is not sent again until the user acts. */
  readonly refusal?: string;
}

export function requestOf({ route, body }: NewEntryWrite): [url: string, body: object] {
  const { date, ...transaction } = body;
  return [`/api/${route}`, route === 'schedules' ? { transaction, start: date } : body];
}

export function uploadOf(
  entryId: number,
  { key, name, bytes }: Receipt,
): [url: string, body: ArrayBuffer, options: Record<'params' | 'headers', Record<string, string>>] {
  const headers = { 'Idempotency-Key': key, 'Content-Type': 'application/octet-stream' };
  return [`/api/entries/${entryId}/attachments`, bytes, { params: { name }, headers }];
}

export function isSameWrite(a: NewEntryWrite, b: NewEntryWrite): boolean {
  return JSON.stringify(requestOf(a)) === JSON.stringify(requestOf(b));
}
