import { foldText } from '@contract/text';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  /** Stands above a run of choices that have it. */
  readonly heading?: string;
  /** Shown in smaller type at the right, such as a balance. */
  readonly detail?: string;
}

const WITHIN_WORD = 3;
const NO_MATCH = 4;

function rank(label: string, query: string): number {
  if (label === query) return 0;
  if (label.startsWith(query)) return 1;
  const words = label.split(/[^\p{L}\p{N}]+/u);
  const typed = query.split(' ');
  if (typed.every((start) => words.some((word) => word.startsWith(start)))) return 2;
  return typed.every((piece) => label.includes(piece)) ? WITHIN_WORD : NO_MATCH;
}

/** The choices that fit the text, whatever its case and accents. The best come first; ties keep their order. */
export function matchChoices<Item extends { readonly label: string }>(
  choices: readonly Item[],
  text: string,
  { wordStartsOnly = false } = {},
): Item[] {
  const query = foldText(text);
  if (query === '') return [...choices];
  return choices
    .map((choice) => ({ choice, rank: choice.label === text ? -1 : rank(foldText(choice.label), query) }))
    .filter((match) => match.rank < (wordStartsOnly ? WITHIN_WORD : NO_MATCH))
    .sort((a, b) => a.rank - b.rank)
    .map((match) => match.choice);
}
