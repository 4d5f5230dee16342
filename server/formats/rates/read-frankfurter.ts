import { z } from 'zod';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { parseJson } from '../../contract/text.js';
import { PublishedRates } from './published-rates.js';

const answerSchema = z.array(
  z.object({ date: z.string(), base: z.string(), quote: z.string(), rate: z.number() }),
);
const PLAIN = { useGrouping: false, maximumFractionDigits: 15 };

/** Reads an answer of Frankfurter's `/v2/rates`. */
export function readFrankfurter(text: string, base: string, wanted: readonly string[]): PublishedRates {
  const { data: rows } = answerSchema.safeParse(parseJson(text));
  if (!rows?.every((row) => row.base === base)) throw new Refusal('unreadable_file', msg('rateFile.damaged'));
  const format = new Intl.NumberFormat('en', PLAIN);
  const rates = new PublishedRates(base, wanted);
  for (const { date, quote, rate } of rows) rates.add(date, quote, format.format(rate));
  return rates;
}
