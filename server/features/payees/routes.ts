import { countSchema } from '../../contract/fields.js';
import {
  payeePotSchema,
  payeeRenamingSchema,
  payeeTotalsPageSchema,
  payeeTotalsQuerySchema,
} from '../../contract/payees.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { setDefaultPot } from './default-pot.js';
import { listPayeeTotals } from './payee-totals.js';
import { renamePayees } from './rename.js';

export const payeeRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/payees/totals',
      summary: 'The payees, with what was spent and received',
      query: payeeTotalsQuerySchema,
      answer: payeeTotalsPageSchema,
      isLong: true,
    },
    (db, { query }) => listPayeeTotals(db, query),
  ),

  writeRoute(
    {
      method: 'post',
      path: '/payees/rename',
      summary: 'Rename or merge payees in entries, rules and schedules, as one change',
      body: payeeRenamingSchema,
      answer: countSchema,
    },
    async (write, { body }) => ({ count: await renamePayees(write, body) }),
  ),

  writeRoute(
    {
      method: 'put',
      path: '/payees/default-pot',
      summary: "Set or remove a payee's default pot",
      body: payeePotSchema,
    },
    (write, { body }) => setDefaultPot(write, body),
  ),
];
