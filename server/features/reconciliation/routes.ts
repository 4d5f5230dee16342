import {
  newReconciliationSchema,
  openRowsQuerySchema,
  openRowsSchema,
  reconciliationSchema,
} from '../../contract/reconciliation.js';
import { Refusal } from '../../contract/refusal.js';
import { RealAccountModel } from '../../database/models/real-account.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { listOpenRows } from './open-rows.js';
import { reconcile } from './reconcile.js';

export const reconciliationRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/real-accounts/:id/reconciliation',
      summary: "What is not yet reconciled, up to a statement's date",
      query: openRowsQuerySchema,
      answer: openRowsSchema,
      isLong: true,
    },
    async (db, { params: { id }, query: { date, limit } }) => {
      if (!(await db.findByPk(RealAccountModel, id))) throw Refusal.notFound('realAccount', id);
      return listOpenRows(db, { realAccountId: id, date }, limit);
    },
  ),
  writeRoute(
    {
      method: 'post',
      path: '/real-accounts/:id/reconciliation',
      summary: "Reconcile rows to a statement's date and balance, all or none",
      body: newReconciliationSchema,
      answer: reconciliationSchema,
    },
    (write, { params, body }) => reconcile(write, params.id, body),
  ),
];
