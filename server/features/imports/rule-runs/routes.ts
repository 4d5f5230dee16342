import { countSchema } from '../../../contract/fields.js';
import { ruleRunPreviewSchema, ruleRunRequestSchema, ruleRunSchema } from '../../../contract/rules.js';
import { readRoute, type Route, writeRoute } from '../../../routing/route.js';
import { previewRuleRun, runRules } from './run-rules.js';

export const ruleRunRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'post',
      path: '/rules/run/preview',
      summary: 'What the rules would change in past rows',
      body: ruleRunRequestSchema,
      answer: ruleRunPreviewSchema,
      isLong: true,
    },
    (db, { body }) => previewRuleRun(db, body),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/rules/run',
      summary: 'Apply the rules to past rows',
      body: ruleRunSchema,
      answer: countSchema,
    },
    async (write, { body }) => ({ count: await runRules(write, body) }),
  ),
];
