import { z } from 'zod';
import { accountRoutes } from '../features/accounts/account-routes.js';
import { realAccountRoutes } from '../features/accounts/real-account-routes.js';
import { attachmentRoutes } from '../features/attachments/routes.js';
import { backupRoutes } from '../features/backups/routes.js';
import { bankLinkRoutes } from '../features/bank-links/routes.js';
import { bookRoutes } from '../features/book/routes.js';
import { budgetRoutes } from '../features/budget/routes.js';
import { changeRoutes } from '../features/changes/routes.js';
import { exportRoutes } from '../features/exports/routes.js';
import { forecastRoutes } from '../features/forecast/routes.js';
import { fundingRoutes } from '../features/funding/routes.js';
import { goalRoutes } from '../features/goals/routes.js';
import { importRoutes } from '../features/imports/routes.js';
import { ruleRunRoutes } from '../features/imports/rule-runs/routes.js';
import { loanRoutes } from '../features/loans/routes.js';
import { matchingRoutes } from '../features/matching/routes.js';
import { moveInRoutes } from '../features/moving-in/routes.js';
import { payeeRoutes } from '../features/payees/routes.js';
import { rateRoutes } from '../features/rates/routes.js';
import { reconciliationRoutes } from '../features/reconciliation/routes.js';
import { bankTransferRoutes } from '../features/recording/bank-transfer-routes.js';
import { entryRecordingRoutes } from '../features/recording/entry-routes.js';
import { scheduleRecordingRoutes } from '../features/recording/schedule-routes.js';
import { transactionRecordingRoutes } from '../features/recording/transaction-routes.js';
import { reportRoutes } from '../features/reports/routes.js';
import { ruleRoutes } from '../features/rules/routes.js';
import { calendarRoutes } from '../features/schedules/calendar/routes.js';
import { scheduleRoutes } from '../features/schedules/routes.js';
import { settlementRoutes } from '../features/settlements/routes.js';
import { entryRoutes } from '../features/transactions/entry-routes.js';
import { transactionRoutes } from '../features/transactions/transaction-routes.js';
import { userRoutes } from '../features/users/routes.js';
import { type Route, route } from '../routing/route.js';
import { describeApi } from './openapi.js';

/** Every route, under its heading in the OpenAPI document. */
const SECTIONS: Readonly<Record<string, readonly Route[]>> = {
  Book: bookRoutes,
  'Real accounts': realAccountRoutes,
  Accounts: accountRoutes,
  Transactions: [...transactionRoutes, ...transactionRecordingRoutes],
  Entries: [...entryRoutes, ...entryRecordingRoutes],
  Receipts: attachmentRoutes,
  Duplicates: matchingRoutes,
  History: changeRoutes,
  Settlements: [...settlementRoutes, ...bankTransferRoutes],
  Reconciliation: reconciliationRoutes,
  Imports: importRoutes,
  'Bank links': bankLinkRoutes,
  'Moving in': moveInRoutes,
  Rules: [...ruleRoutes, ...ruleRunRoutes],
  Payees: payeeRoutes,
  Budget: budgetRoutes,
  Loans: loanRoutes,
  Rates: rateRoutes,
  Goals: [...goalRoutes, ...fundingRoutes],
  Schedules: [...scheduleRoutes, ...scheduleRecordingRoutes, ...calendarRoutes],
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
