import { z } from 'zod';
import { parseJson } from '../../../contract/text.js';

const clausesSchema = z.array(
  z.looseObject({
    field: z.string().optional(),
    op: z.string(),
    value: z.unknown().optional(),
    options: z.looseObject({ inflow: z.boolean().optional(), outflow: z.boolean().optional() }).nullish(),
  }),
);
/** A condition or an action of one of Actual's rules. */
export type Clause = z.output<typeof clausesSchema>[number];

/** Rules name a field either as the app does or as its column is called. */
const COLUMNS: Readonly<Record<string, string>> = {
  payee: 'description',
  imported_payee: 'imported_description',
  account: 'acct',
};

export function clausesOf(json: string): Clause[] {
  const clauses = clausesSchema.safeParse(parseJson(json)).data ?? [];
  return clauses.map((clause) => ({ ...clause, field: COLUMNS[clause.field ?? ''] ?? clause.field }));
}

/** The value of the first clause on a field. */
export function valueFor(field: string, clauses: readonly Clause[]): unknown {
  return clauses.find((clause) => clause.field === field)?.value;
}
