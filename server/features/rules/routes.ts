import { z } from 'zod';
import {
  newRuleSchema,
  ruleSchema,
  ruleSuggestionQuerySchema,
  ruleSuggestionSchema,
} from '../../contract/rules.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { addRule, changeRule, deleteRule, readRules } from './stored-rules.js';
import { suggestRules } from './suggest-rules.js';

export const ruleRoutes: readonly Route[] = [
  readRoute(
    { method: 'get', path: '/rules', summary: 'The rules for imported rows', answer: z.array(ruleSchema) },
    readRules,
  ),
  writeRoute(
    {
      method: 'post',
      path: '/rules',
      summary: 'Add a rule',
      body: newRuleSchema,
      answer: ruleSchema,
      status: 201,
    },
    (write, { body }) => addRule(write, body),
  ),
  writeRoute(
    { method: 'put', path: '/rules/:id', summary: 'Replace a rule', body: newRuleSchema, answer: ruleSchema },
    (write, { params, body }) => changeRule(write, params.id, body),
  ),
  writeRoute({ method: 'delete', path: '/rules/:id', summary: 'Delete a rule' }, (write, { params }) =>
    deleteRule(write, params.id),
  ),
  readRoute(
    {
      method: 'get',
      path: '/rules/suggestions',
      summary: 'Rules that would repeat how imported rows were sorted by hand',
      query: ruleSuggestionQuerySchema,
      answer: z.array(ruleSuggestionSchema),
      isLong: true,
    },
    (db, { query }) => suggestRules(db, query.entryId),
  ),
];
