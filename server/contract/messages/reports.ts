// What the flow diagram calls the places that are no account and no payee.
import type { Wordings } from './formats.js';

export const REPORT_NAMES = {
  'flow.capital': 'Loans and assets',
  'flow.incomeTo': ({ name }: { name: string }) => `Income to ${name}`,
  'flow.kept': 'Kept',
  'flow.noPayee': 'Income with no payee',
  'flow.pool': 'To share out',
  'flow.refunds': 'Refunds',
  'flow.reserves': 'Savings or debt',
  'flow.spending': 'Spent',
  'flow.withdrawal': ({ name }: { name: string }) => `Out of ${name}`,
} satisfies Wordings;
