import { z } from 'zod';
import { accountRoutes } from '../accounts/account-routes.js';
import { realAccountRoutes } from '../accounts/real-account-routes.js';
import { backupRoutes } from '../backups/routes.js';
import { bookRoutes } from '../book/routes.js';
import { changeRoutes } from '../changes/routes.js';
import { exportRoutes } from '../exports/routes.js';
import { forecastRoutes } from '../forecast/routes.js';
import { fundingRoutes } from '../funding/routes.js';
import { goalRoutes } from '../goals/routes.js';
import { importRoutes } from '../imports/routes.js';
import { matchingRoutes } from '../matching/routes.js';
import { reconciliationRoutes } from '../reconciliation/routes.js';
import { bankTransferRoutes } from '../recording/bank-transfer-routes.js';
import { entryRecordingRoutes } from '../recording/entry-routes.js';
import { scheduleRecordingRoutes } from '../recording/schedule-routes.js';
import { transactionRecordingRoutes } from '../recording/transaction-routes.js';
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
  Transactions: [...transactionRoutes, ...transactionRecordingRoutes],
  Entries: [...entryRoutes, ...entryRecordingRoutes],
  Duplicates: matchingRoutes,
  History: changeRoutes,
  Settlements: [...settlementRoutes, ...bankTransferRoutes],
  Reconciliation: reconciliationRoutes,
  Imports: importRoutes,
  Rules: ruleRoutes,
  Goals: [...goalRoutes, ...fundingRoutes],
  Schedules: [...scheduleRoutes, ...scheduleRecordingRoutes],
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
