import type { Context } from '../routing/route.js';
import { type BookSettings, readBookSettings } from './settings.js';

/** Opens the book for the length of a command. */
export async function withBook<Result>(
  work: (context: Context) => Promise<Result>,
  { dataDir, location }: BookSettings = readBookSettings(),
): Promise<Result> {
  const { openDatabase } = await import('../database/open.js');
  const database = await openDatabase(location);
  try {
    return await work({ database, dataDir });
  } finally {
    await database.close();
  }
}
