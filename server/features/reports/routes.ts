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
  const read = (database: Database, asked: Query): Promise<{ result: Answer; currency: string }> =>
    database.readInBackground(async (db) => {
      const setting = await readReportContext(db, asked, database.clock());
      return { result: await report.read(db, setting, asked), currency: setting.currency };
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
        call.http.response
          .attachment(`cash-${name}-${result.from}-to-${result.to}.csv`)
          .send(toCsv(report.tabulate(result), currency));
      },
    ),
  ];
}
