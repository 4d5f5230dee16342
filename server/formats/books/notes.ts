import { addTag, truncate } from '../../contract/text.js';

/** A part of a split may have a payee of its own, which cash keeps in the part's note. */
export function partNote(memo: string, payee: string, mainPayee: string): string {
  return payee === '' || payee === mainPayee ? memo : `${payee} ${memo}`.trim();
}

/** Writes labels as cash's `#tags`, which have no spaces: "Tax 2025" becomes `#Tax-2025`. */
export function withTags(text: string, labels: readonly string[]): string {
  return labels
    .map((label) => truncate(label.match(/[\p{L}\p{M}\p{N}_]+/gu)?.join('-') ?? '', 50).replace(/-$/, ''))
    .filter(Boolean)
    .reduce(addTag, text);
}
