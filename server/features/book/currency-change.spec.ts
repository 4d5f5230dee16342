import { startTestServer } from '../../testing/test-server.js';

describe('another currency for the book', () => {
  it('is refused while a goal would change its size, and taken once it is gone', async () => {
    const { api } = await startTestServer();
    const pot = await api.addPot('Holiday');
    await api.put(`/accounts/${pot.id}/goal`, { kind: 'amount', amount: 150_000 });
    const { status, body } = await api.send('PATCH', '/book', { currency: 'JPY' });
    expect([status, body.detail]).toEqual([422, jasmine.stringContaining('goal')]);
    await api.delete(`/accounts/${pot.id}/goal`);
    expect((await api.patch('/book', { currency: 'JPY' })).currency).toBe('JPY');
  });
});
