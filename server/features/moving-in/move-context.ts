import { dateIn } from '../../contract/dates.js';
import type { MoveInChoices } from '../../contract/moving-in.js';
import type { Database } from '../../database/database.js';
import { readBookRow } from '../../database/read-ledger.js';
import type { BookOptions } from '../../formats/books/source-book.js';
import type { MoveJob } from './prepare-move.js';

/** What planning needs to know of the book. */
export async function readMoveContext(
  database: Database,
  choices: MoveInChoices & Pick<BookOptions, 'assumedCurrency'>,
): Promise<Omit<MoveJob, 'bytes'>> {
  const { currency, timeZone } = await database.read(readBookRow);
  return {
    choices: { defaultCurrency: currency, ...choices },
    today: dateIn(choices.timeZone ?? timeZone, database.clock()),
  };
}
