import { z } from 'zod';
import { accountRoutes } from '../accounts/account-routes.js';
import { realAccountRoutes } from '../accounts/real-account-routes.js';
import { backupRoutes } from '../backups/routes.js';
import { bookRoutes } from '../book/routes.js';
import { changeRoutes } from '../changes/routes.js';
import { exportRoutes } from '../exports/routes.js';
import { forecastRoutes } from '../forecast/routes.js';
import { goalRoutes } from '../goals/routes.js';
import { importRoutes } from '../imports/routes.js';
import { reconciliationRoutes } from '../reconciliation/routes.js';
import { reportRoutes } from '../reports/routes.js';
import { type Route, route } from '../routing/route.js';
import { ruleRoutes } from '../rules/routes.js';
import { scheduleRoutes } from '../schedules/routes.js';
import { settlementRoutes } from '../settlements/routes.js';
import { entryRoutes } from '../transactions/entry-routes.js';
import { transactionRoutes } from '../transactions/transaction-routes.js';
import { userRoutes } from '../users/routes.js';
import { describeApi } from './openapi.js';

/** Every route, under its heading in the OpenAPI document. */
const SECTIONS: Readonly<Record<string, readonly Route[]>> = {
  Book: bookRoutes,
  'Real accounts': realAccountRoutes,
  Accounts: accountRoutes,
  Transactions: transactionRoutes,
  Entries: entryRoutes,
  History: changeRoutes,
  Settlements: settlementRoutes,
  Reconciliation: reconciliationRoutes,
  Imports: importRoutes,
  Rules: ruleRoutes,
  Goals: goalRoutes,
  Schedules: scheduleRoutes,
  Forecast: forecastRoutes,
  Reports: reportRoutes,
  Exports: exportRoutes,
  Backups: backupRoutes,
  Users: userRoutes,
  API: [
    route({ method: 'get', path: '/openapi.json', summary: 'This document', answer: z.looseObject({}) }, () =>
      describeApi(SECTIONS),
    ),
  ],
};

export const ROUTES: readonly Route[] = Object.values(SECTIONS).flat();
