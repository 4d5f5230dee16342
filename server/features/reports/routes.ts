import { msg } from '../../contract/message.js';
import type { MissingRates } from '../../contract/rates.js';
import { Refusal } from '../../contract/refusal.js';
import type { Period, ReportQuery } from '../../contract/reports.js';
import type { Database } from '../../database/database.js';
import { type Route, route } from '../../routing/route.js';
import { CSV_MEDIA_TYPE, toCsv } from './csv.js';
import { flowReport } from './flow.js';
import { incomeReport } from './income.js';
import { netWorthReport } from './net-worth.js';
import { potsReport } from './pots.js';
import { readReportContext, type Report } from './report.js';
import { spendingReport } from './spending.js';

export const reportRoutes: readonly Route[] = [
  ...routesOf(netWorthReport),
  ...routesOf(incomeReport),
  ...routesOf(spendingReport),
  ...routesOf(potsReport),
  ...routesOf(flowReport),
];

/** A report as JSON, and the same as CSV. */
function routesOf<Query extends ReportQuery, Answer extends Period>(report: Report<Query, Answer>): Route[] {
  const { name, summary, query, answer } = report;
  const read = (
    database: Database,
    asked: Query,
  ): Promise<{ result: Answer & MissingRates; currency: string }> =>
    database.readInBackground(async (db) => {
      const setting = await readReportContext(db, asked, database.clock());
      const result = await report.read(db, setting, asked);
      return { result: { ...result, ...setting.converter.missing }, currency: setting.converter.currency };
    });

  return [
    route(
      { method: 'get', path: `/reports/${name}`, summary, query, answer },
      async (call) => (await read(call.database, call.query)).result,
    ),
    route(
      {
        method: 'get',
        path: `/reports/${name}.csv`,
        summary: `${summary}, as CSV`,
        query,
        givesFile: [CSV_MEDIA_TYPE],
      },
      async (call) => {
        const { result, currency } = await read(call.database, call.query);
        // A file cannot say that its totals are incomplete.
        const [missingRate] = result.missingRates ?? [];
        if (missingRate)
          throw new Refusal('rate_required', msg('rate.missing', missingRate), { missingRate });
        call.http.response
          .attachment(`cash-${name}-${result.from}-to-${result.to}.csv`)
          .send(toCsv(report.tabulate(result), currency));
      },
    ),
  ];
}
