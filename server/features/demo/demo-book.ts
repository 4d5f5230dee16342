import { addDays, addMonths, startOfMonth } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import type { Database } from '../../database/database.js';
import { createPot, createRealAccount } from '../accounts/index.js';
import { setLoan } from '../loans/index.js';
import { CAR_LOAN, POTS, REAL_ACCOUNTS } from './household.js';
import { Household } from './live.js';
import { addRules, addSchedules, importStatement, setGoals } from './plans.js';

const MONTHS = 24;

/** Fills an empty book with two years of a household's life, up to today. */
export async function fillDemoBook(database: Database): Promise<void> {
  await database.write({ automatic: true }, async (write) => {
    const start = startOfMonth(addMonths(write.today, -MONTHS));
    for (const account of REAL_ACCOUNTS)
      await createRealAccount(write, { ...account, openingDate: addDays(start, -1) });
    for (const { name, potGroup } of POTS) await createPot(write, { name, potGroup });

    const household = new Household(write);
    await setLoan(write, household.bank('Car loan'), CAR_LOAN);
    for (let date = start; date <= write.today; date = addDays(date, 1)) await household.live(date);
    household.overspend();
    await setGoals(write, household);
    await addSchedules(write, household);
    await addRules(write, household);
    await importStatement(write, household);
    write.describe(msg('history.sampleBookMade'));
  });
}
