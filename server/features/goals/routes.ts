import { z } from 'zod';
import { goalSchema, goalTermsSchema } from '../../contract/goals.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { readGoal, readGoals, removeGoal, setGoal } from './goals.js';

export const goalRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/goals',
      summary: "The goals of the open pots, in the user's order",
      answer: z.array(goalSchema),
    },
    (db, { now }) => readGoals(db, now),
  ),
  readRoute(
    { method: 'get', path: '/accounts/:id/goal', summary: "A pot's goal", answer: goalSchema },
    (db, { params, now }) => readGoal(db, now, params.id),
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
];
