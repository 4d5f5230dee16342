import { startTestServer } from '../../testing/test-server.js';

describe('A new value', () => {
  it('brings an asset to that balance, up or down, as neither income nor spending', async () => {
    const { api } = await startTestServer();
    const house = await api.addBank('House', 200_000, { kind: 'asset' });
    for (const value of [250_000, 190_000]) {
      await api.post(`/real-accounts/${house.realId}/valuations`, { value });
      expect(await api.balance(house)).toBe(value);
    }
    const { income, spending, valuation } = await api.get('/reports/net-worth');
    expect([income.amount, spending.amount, valuation.amount]).toEqual([0, 0, -10_000]);
  });

  it('is refused where it changes nothing, and for a bank account', async () => {
    const { api } = await startTestServer();
    const [house, bank] = [await api.addBank('House', 500, { kind: 'asset' }), await api.addBank('Bank')];
    const refusal = ({ realId }) =>
      api.refusal('POST', `/real-accounts/${realId}/valuations`, { value: 500 });
    expect([await refusal(house), await refusal(bank)]).toEqual(['422 invalid_field', '404 not_found']);
  });
});
