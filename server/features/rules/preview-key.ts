import { createHash } from 'node:crypto';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';

/** Stands for all that a preview promises, so that the server need not keep the preview. */
export function previewKeyOf(outcome: unknown): string {
  return createHash('sha256').update(JSON.stringify(outcome)).digest('base64url');
}

export function refuseStalePreview(seenKey: string | undefined, currentKey: () => string): void {
  if (seenKey === undefined || seenKey === currentKey()) return;
  throw new Refusal('stale_version', msg('import.stalePreview'));
}
