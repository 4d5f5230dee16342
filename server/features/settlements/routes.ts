import { z } from 'zod';
import { countSchema } from '../../contract/fields.js';
import { Refusal } from '../../contract/refusal.js';
import {
  cardCoverSchema,
  settlementDetailsSchema,
  settlementSchema,
  transfersDoneSchema,
  waitingTransferPageSchema,
  waitingTransferQuerySchema,
} from '../../contract/settlements.js';
import { readLedger } from '../../database/read-ledger.js';
import { cardCoverOf } from '../../ledger/cards/card-cover.js';
import { isCard } from '../../ledger/ledger.js';
import { settlementsToMake } from '../../ledger/settlements.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { clearWaitingTransfers, listWaitingTransfers } from './waiting-transfers.js';

export const settlementRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/settlements',
      summary: 'The bank transfers that would square every pot',
      answer: z.array(settlementSchema),
    },
    async (db) => settlementsToMake(await readLedger(db)).map(({ pots, prepaid, ...line }) => line),
  ),
  readRoute(
    {
      method: 'get',
      path: '/settlements/details',
      summary: 'The settlements, with how each amount comes about',
      answer: z.array(settlementDetailsSchema),
    },
    async (db) => settlementsToMake(await readLedger(db)),
  ),
  readRoute(
    {
      method: 'get',
      path: '/real-accounts/:id/cover',
      summary: 'What a card owes, how much of it pots cover, and from which accounts to pay',
      answer: cardCoverSchema,
    },
    async (db, { params }) => {
      const ledger = await readLedger(db);
      if (!isCard(ledger, params.id)) throw Refusal.notFound('card', params.id);
      return cardCoverOf(ledger, params.id);
    },
  ),
  readRoute(
    {
      method: 'get',
      path: '/waiting-transfers',
      summary: 'The transfers between real accounts that a bank has yet to show, newest first',
      query: waitingTransferQuerySchema,
      answer: waitingTransferPageSchema,
      isLong: true,
    },
    (db, { query }) => listWaitingTransfers(db, query),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/waiting-transfers/clear',
      summary: 'Mark waiting transfers as cleared on every side',
      body: transfersDoneSchema,
      answer: countSchema,
    },
    async (write, { body }) => ({ count: await clearWaitingTransfers(write, body) }),
  ),
];
