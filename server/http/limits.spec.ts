import { MAX_JSON_BYTES, MAX_STATEMENT_BYTES } from '../contract/limits.js';
import { serveCash } from '../testing/cash-command.js';
import { scratchBook } from '../testing/scratch-book.js';

describe('A server with little memory', () => {
  it('refuses what lies beyond each limit, changes nothing, and goes on', async () => {
    const { env } = await scratchBook();
    const { api } = await serveCash({ ...env, NODE_OPTIONS: '--max-old-space-size=256' });
    const bank = await api.addBank('Checking', 1000);
    const before = await api.get('/book');
    const expense = { date: '2026-03-01', description: '', amount: 1, sourceId: bank.id };
    const huge = 'x'.repeat(MAX_JSON_BYTES - 1000);
    // Tiny wrong items are the worst case: each one is cheap to send and dear to describe.
    const flood = Array(1_000_000).fill({});

    const invalid = [
      ['/transactions', { ...expense, amount: 10 ** 13 + 1 }],
      ['/transactions', { ...expense, date: '1899-12-31' }],
      ['/transactions', { ...expense, description: huge }],
      ['/transactions', { ...expense, [huge]: 1 }],
      ['/transactions/batch', { transactions: Array(10_001).fill(expense) }],
      ['/transactions/batch', { transactions: Array(101).fill({ ...expense, amount: 10 ** 13 }) }],
      ['/transactions/batch', { transactions: flood }],
      ['/entries', { date: '2026-03-01', parts: flood }],
      ['/imports/preview', { statements: [{ realAccountId: bank.realId, rows: flood }] }],
      ['/accounts', { name: huge }],
    ];
    for (const [path, body] of invalid) {
      const answer = await api.send('POST', path, body);
      expect([answer.status, JSON.stringify(answer.body).length < 20_000])
        .withContext(path)
        .toEqual([422, true]);
    }
    expect(await api.refusal('POST', '/accounts', { name: huge + huge })).toBe('413 too_large');
    expect(await api.refusal('POST', '/imports/read', new Uint8Array(MAX_STATEMENT_BYTES + 1))).toBe(
      '413 too_large',
    );
    expect(await api.get('/book')).toEqual(before);
  });
});
