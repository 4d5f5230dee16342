import { z } from 'zod';
import { entrySchema } from '../contract/entries.js';
import {
  fundingPreviewRequestSchema,
  fundingPreviewSchema,
  goalSchema,
  goalTermsSchema,
  newFundingSchema,
} from '../contract/goals.js';
import { readRoute, type Route, writeRoute } from '../routing/route.js';
import { presentEntry } from '../transactions/present.js';
import { previewFunding, recordFunding } from './funding.js';
import { readGoal, readGoals, removeGoal, setGoal } from './goals.js';

export const goalRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/goals',
      summary: "The goals of the open pots, in the user's order",
      answer: z.array(goalSchema),
    },
    (session, { now }) => readGoals(session, now),
  ),
  readRoute(
    { method: 'get', path: '/accounts/:id/goal', summary: "A pot's goal", answer: goalSchema },
    (session, { params, now }) => readGoal(session, now, params.id),
  ),
  writeRoute(
    {
      method: 'put',
      path: '/accounts/:id/goal',
      summary: "Set or replace a pot's goal",
      body: goalTermsSchema,
      answer: goalSchema,
    },
    async (write, { params, body }) => {
      await setGoal(write, params.id, body);
      return readGoal(write, write.now, params.id);
    },
  ),
  writeRoute(
    { method: 'delete', path: '/accounts/:id/goal', summary: "Remove a pot's goal" },
    (write, { params }) => removeGoal(write, params.id),
  ),
  readRoute(
    {
      method: 'post',
      path: '/fundings/preview',
      summary: "How a connected account's free money would meet the goals",
      body: fundingPreviewRequestSchema,
      answer: fundingPreviewSchema,
    },
    (session, { body, now }) => previewFunding(session, now, body.sourceId),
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
    (write, { body }) => presentEntry(recordFunding(write, body)),
  ),
];
