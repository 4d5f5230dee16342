import { entrySchema } from '../../contract/entries.js';
import { fundingPreviewRequestSchema, fundingPreviewSchema, newFundingSchema } from '../../contract/goals.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { presentEntry } from '../transactions/index.js';
import { previewFunding, recordFunding } from './funding.js';

export const fundingRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'post',
      path: '/fundings/preview',
      summary: "How a connected account's free money would meet the goals",
      body: fundingPreviewRequestSchema,
      answer: fundingPreviewSchema,
    },
    (db, { body, now }) => previewFunding(db, now, body),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/fundings',
      summary: 'Fund pots from a connected account, as one entry',
      body: newFundingSchema,
      answer: entrySchema,
      status: 201,
    },
    async (write, { body }) => presentEntry(await recordFunding(write, body)),
  ),
];
