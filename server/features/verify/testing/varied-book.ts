import { Sql } from '../../../database/sql.js';
import type { TestServer } from '../../../testing/test-server.js';

/** A small book with every case, a split, a refund, tags, a cleared movement, an edit and a deletion. */
export async function fillVariedBook({ api }: Pick<TestServer, 'api'>) {
  const checking = await api.addBank('Checking', 100_000);
  const savings = await api.addBank('Savings', 50_000);
  const holiday = await api.addPot('Holiday');
  const bike = await api.addPot('Bike');
  await api.move(checking, holiday, 30_000, { description: 'For the summer #trip' });
  await api.move(holiday, bike, 12_000);
  await api.move(bike, savings, 10_000, { date: '2026-03-02' });
  const saved = await api.move(checking, savings, 20_000, { date: '2026-02-10' });
  const lunch = await api.move(holiday, null, 1250, {
    description: 'Lunch 😀 $1 \\ "?"',
    payee: 'Café Größe',
  });
  await api.move(null, holiday, 250, { refund: true, payee: 'CAFE grosse' });
  const split = await api.post('/entries', {
    date: '2026-03-05',
    description: 'Market #food',
    parts: [
      { sourceId: holiday.id, amount: 700, description: 'Map #trip' },
      { sourceId: bike.id, amount: 300, description: 'Bell' },
    ],
  });
  await api.patch(`/entries/${lunch.id}/bank-movements/${checking.realId}`, { state: 'cleared' });
  await api.patch(`/transactions/${saved.id}`, { amount: 21_000 });
  const deleted = await api.move(null, checking, 5);
  await api.delete(`/transactions/${deleted.id}`);
  return { checking, savings, holiday, bike, lunch, split, deleted };
}

/** Changes the database behind cash's back. */
export function tamper({ database }: Pick<TestServer, 'database'>, ...statements: string[]) {
  return database.withWriteLock(async (db) => {
    for (const statement of statements) await db.execute(new Sql([statement], []));
  });
}
