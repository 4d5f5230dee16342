import type { ApiClient } from '../../../testing/api-client.js';

/** A quarter with everything that a report could count wrongly. */
export async function fillVariedBook(api: ApiClient) {
  const checking = await api.addBank('Checking', 100_000);
  const card = await api.addBank('Card', -2000, { kind: 'card' });
  const [food, clothes, holiday] = [
    await api.addPot('Food'),
    await api.addPot('Clothes'),
    await api.addPot('=Holiday'),
  ];
  const inChecking = { realAccountId: checking.realId };
  const onCard = { realAccountId: card.realId };
  const entry = (date: string, more: object, ...parts: object[]) =>
    api.post('/entries', { date, ...more, parts });

  for (const date of ['2026-01-25', '2026-02-25']) {
    await api.move(null, checking, 30_000, { date, payee: 'Harbour Works' });
    const shares = [food, clothes, holiday].map(({ id }) => ({
      sourceId: checking.id,
      targetId: id,
      amount: 6000,
    }));
    await entry(date, {}, ...shares);
  }
  await api.move(null, holiday, 1500, { date: '2026-02-10', description: 'Present #trip', ...inChecking });
  await api.move(food, null, 4000, {
    date: '2026-01-31',
    payee: 'Café Sole',
    description: '#trip #work',
    ...onCard,
  });
  await api.move(food, null, 1000, {
    date: '2026-02-27',
    payee: 'CAFE SOLE',
    description: '#Work',
    ...inChecking,
  });
  await entry(
    '2026-02-28',
    { payee: '@Mart, "the big one"' },
    { sourceId: food.id, amount: 2500, ...inChecking },
    { sourceId: clothes.id, amount: 7000, description: 'Boots #trip', ...inChecking },
  );
  await api.move(null, clothes, 3000, {
    date: '2026-03-02',
    payee: '@Mart, "the big one"',
    refund: true,
    ...inChecking,
  });
  await api.move(checking, null, 700, { date: '2026-03-03' });
  await api.move(holiday, food, 500, { date: '2026-03-04' });
  // Squares Food, as the payment of the card does.
  await entry(
    '2026-03-05',
    {},
    { sourceId: food.id, targetId: card.id, amount: 4000, ...inChecking },
    { sourceId: card.id, targetId: food.id, amount: 4000 },
  );
  return { checking, card, food, clothes, holiday };
}
