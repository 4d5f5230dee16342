import { Op } from 'sequelize';
import { column, nullable } from '../table.js';
import type { Schema } from './schema.js';

export async function addCurrencies(schema: Schema): Promise<void> {
  await schema.addColumn('book', 'rateSource', nullable(column.json));
  await schema.addColumn('real_accounts', 'currency', nullable(column.string(3)));
  await schema.addColumn('accounts', 'currency', nullable(column.string(3)));
  await schema.addColumn('transactions', 'convertedAmount', nullable(column.money));
  await schema.addIndex('transactions', 'converted', ['convertedAmount', 'date'], {
    where: { convertedAmount: { [Op.ne]: null } },
  });
  await schema.createTable('rates', {
    id: column.id,
    base: column.string(3),
    currency: column.string(3),
    date: column.date,
    origin: column.string(20),
    rate: column.string(30),
    divisor: column.string(30),
  });
  await schema.addIndex('rates', 'day', ['base', 'currency', 'date', 'origin'], { unique: true });
}
