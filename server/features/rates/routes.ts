import {
  newRateSchema,
  rateOverviewSchema,
  ratePageSchema,
  rateQuerySchema,
  rateSchema,
  rateSourceSchema,
  rateUpdateSchema,
} from '../../contract/rates.js';
import { readBalances } from '../../database/read-ledger.js';
import { hashOfContent } from '../../formats/content-hash.js';
import { Remote } from '../../network/remote.js';
import { receiveFile } from '../../routing/receive-file.js';
import { readRoute, type Route, route, writeRoute } from '../../routing/route.js';
import { fetchRates, setRateSource } from './fetch-rates.js';
import { listRates, readRateOverview } from './list-rates.js';
import { removeRate, setRate } from './own-rates.js';
import { storePublished, wantedCurrencies } from './store-published.js';

export const rateRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/rates',
      summary: "Today's rate of each currency in use, and where rates are fetched",
      answer: rateOverviewSchema,
    },
    (db, { now }) => readRateOverview(db, now),
  ),
  readRoute(
    {
      method: 'get',
      path: '/rates/:currency',
      summary: "A currency's rates, newest first",
      query: rateQuerySchema,
      answer: ratePageSchema,
    },
    (db, { params, query }) => listRates(db, params.currency, query),
  ),
  writeRoute(
    {
      method: 'put',
      path: '/rates/:currency/:date',
      summary: "Set a day's rate",
      body: newRateSchema,
      answer: rateSchema,
    },
    (write, { params, body }) => setRate(write, { ...params }, body.rate),
  ),
  writeRoute(
    {
      method: 'delete',
      path: '/rates/:currency/:date',
      summary: "Remove a day's typed rate, or else its published one",
    },
    (write, { params }) => removeRate(write, { ...params }),
  ),
  route(
    {
      method: 'post',
      path: '/rates/file',
      summary: "Save the rates in one of the ECB's files, sent as the body",
      answer: rateUpdateSchema,
      takesFile: true,
    },
    async ({ database, http, write }) => {
      const { readEcbFile } = await import('../../formats/rates/read-ecb.js');
      const bytes = await receiveFile(http.request);
      const table = readEcbFile(bytes, wantedCurrencies(await database.read(readBalances)));
      return write((work) => storePublished(work, table), hashOfContent(bytes));
    },
  ),
  route(
    {
      method: 'post',
      path: '/rates/fetch',
      summary: "Fetch rates from the book's source now",
      answer: rateUpdateSchema,
    },
    async (call) => {
      const table = await fetchRates(call);
      return call.write((write) => storePublished(write, table));
    },
  ),
  route(
    {
      method: 'put',
      path: '/rate-source',
      summary: 'Switch the fetching of rates on',
      body: rateSourceSchema,
      answer: rateSourceSchema,
    },
    async ({ body, remoteOptions, write }) => {
      if (body.url !== null) new Remote(remoteOptions).checkUrl(body.url);
      await write((work) => setRateSource(work, body));
      return body;
    },
  ),
  writeRoute(
    { method: 'delete', path: '/rate-source', summary: 'Switch the fetching of rates off' },
    (write) => setRateSource(write, null),
  ),
];
