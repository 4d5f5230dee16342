import { z } from 'zod';
import { currencyField, dateField } from '../../contract/fields.js';
import { msg } from '../../contract/message.js';
import type { Rate } from '../../contract/rates.js';
import { Refusal } from '../../contract/refusal.js';
import { RateModel } from '../../database/models/rate.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { validate } from '../../routing/validate.js';

const keySchema = z.object({ currency: currencyField, date: dateField });
type RateKey = z.infer<typeof keySchema>;

export async function setRate(write: UnitOfWork, key: RateKey, rate: string): Promise<Rate> {
  const where = { ...checkedKey(write, key), origin: 'own' } as const;
  const stored = await write.findOne(RateModel, { where });
  await write.save(RateModel, { id: stored?.id ?? write.nextId(RateModel), ...where, rate, divisor: '1' });
  write.describe(msg('history.rateSet', key));
  return { ...key, rate, origin: 'own' };
}

/** Removes the day's typed rate, or with none its published one. */
export async function removeRate(write: UnitOfWork, key: RateKey): Promise<void> {
  const stored = await write.findOne(RateModel, { where: checkedKey(write, key), order: ['origin'] });
  if (!stored) {
    const isImplied = write.ledger.rates.on(key.currency, key.date)?.date === key.date;
    throw new Refusal('not_found', isImplied ? msg('rate.fromExchange') : msg('rate.notFound', key));
  }
  await write.remove(RateModel, stored.id);
  write.describe(msg('history.rateRemoved', key));
}

function checkedKey({ book }: UnitOfWork, key: RateKey): RateKey & { base: string } {
  if (key.currency === book.currency)
    throw Refusal.ofField('currency_mismatch', 'currency', msg('rate.ofBook', { currency: key.currency }));
  return { ...validate(keySchema, key), base: book.currency };
}
