import { startEverydayBook } from '../../testing/everyday-book.js';

describe('An entry with asPayment', () => {
  let api, checking, savings, visa, food;
  const transfer = (from, to, amount, more = {}) => ({
    date: '2026-03-10',
    parts: [{ amount, sourceId: from.id, targetId: to.id }],
    asPayment: true,
    ...more,
  });

  beforeEach(async () => {
    ({ api, checking, savings, food } = await startEverydayBook());
    visa = await api.addBank('Visa', 0, { kind: 'card' });
    await api.move(food, null, 8000, { realAccountId: visa.realId });
  });

  it('pays a card for the pots that spent on it, as its preview says', async () => {
    const payment = transfer(checking, visa, 8000);
    const preview = await api.post('/entries/preview', payment);
    const entry = await api.post('/entries', payment);
    expect([entry.kind, preview.balances]).toEqual(['bankTransfer', []]);
    expect(await api.holdings(food)).toEqual({ Checking: 22_000 });
  });

  it('stays a plain transfer between two banks, and without the flag', async () => {
    expect((await api.post('/entries', transfer(checking, savings, 500))).kind).toBe('single');
    expect((await api.post('/entries', transfer(checking, visa, 500, { asPayment: undefined }))).kind).toBe(
      'single',
    );
  });

  it('keeps an edited settlement one, until it goes between other accounts', async () => {
    const [settlement] = await api.get('/settlements');
    const { id } = await api.post('/bank-transfers', { ...settlement, date: '2026-03-10', squareAll: true });
    const renamed = await api.put(`/entries/${id}`, transfer(checking, visa, 8000, { description: 'March' }));
    expect([renamed.description, renamed.bankTransfer.squareAll]).toEqual(['March', true]);
    const moved = await api.put(`/entries/${id}`, transfer(checking, savings, 8000));
    expect([moved.kind, moved.bankTransfer.squareAll]).toEqual(['bankTransfer', false]);
  });
});
