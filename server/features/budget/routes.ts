import {
  assignmentSchema,
  budgetFillSchema,
  budgetMoveSchema,
  budgetSchema,
  fillOutcomeSchema,
} from '../../contract/budget.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { moveAssigned, setAssigned } from './assign.js';
import { fill, planFill } from './fill.js';
import { readBudget } from './read-budget.js';

export const budgetRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/budget/:month',
      summary: 'What each pot carried, was assigned, spent and has available in a month',
      answer: budgetSchema,
    },
    (db, { params }) => readBudget(db, params.month),
  ),

  writeRoute(
    {
      method: 'put',
      path: '/budget/:month/pots/:id',
      summary: 'Set what a pot is assigned in a month',
      body: assignmentSchema,
      answer: budgetSchema,
    },
    async (write, { params, body }) => {
      await setAssigned(write, params.month, params.id, body.assigned);
      return readBudget(write, params.month);
    },
  ),

  writeRoute(
    {
      method: 'post',
      path: '/budget/:month/moves',
      summary: 'Move money between pots and the free money, within a month',
      body: budgetMoveSchema,
      answer: budgetSchema,
    },
    async (write, { params, body }) => {
      await moveAssigned(write, params.month, body);
      return readBudget(write, params.month);
    },
  ),

  readRoute(
    {
      method: 'post',
      path: '/budget/:month/fills/preview',
      summary: 'What filling pots would assign',
      body: budgetFillSchema,
      answer: fillOutcomeSchema,
    },
    (db, { params, body, now }) => planFill(db, params.month, body, now),
  ),

  writeRoute(
    {
      method: 'post',
      path: '/budget/:month/fills',
      summary: 'Fill pots by their goals, as last month, by their average or to cover overspending',
      body: budgetFillSchema,
      answer: fillOutcomeSchema,
    },
    (write, { params, body }) => fill(write, params.month, body),
  ),
];
