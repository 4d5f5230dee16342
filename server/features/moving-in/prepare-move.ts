import type { IsoDate } from '../../contract/dates.js';
import type { MoveInChoices } from '../../contract/moving-in.js';
import { readSourceBook } from '../../formats/books/read-book.js';
import type { BookOptions } from '../../formats/books/source-book.js';
import { planMove, type PlannedMove } from './plan/plan-move.js';

export interface MoveJob {
  readonly bytes: Uint8Array;
  readonly choices: MoveInChoices & Pick<BookOptions, 'assumedCurrency' | 'defaultCurrency'>;
  readonly today: IsoDate;
}

/** Reads the file and plans the move. It touches no book. */
export async function prepareMove({ bytes, choices, today }: MoveJob): Promise<PlannedMove> {
  return planMove(await readSourceBook(bytes, choices), choices, today);
}
