import { startEverydayBook } from '../testing/everyday-book.js';

describe('Messages', () => {
  it('come with a change as a key and values, beside the English', async () => {
    const { api, type } = await startEverydayBook();
    await type('03-02', 123_450, 'Bakery');
    const expected = {
      summary: 'Recorded an expense of €1,234.50: Bakery',
      message: {
        key: 'history.entryRecorded',
        values: { kind: 'expense', amount: { amount: 123_450, currency: 'EUR' }, title: 'Bakery' },
      },
    };
    expect((await api.get('/changes')).items[0]).toEqual(jasmine.objectContaining(expected));
    expect(await api.post('/undo')).toEqual(jasmine.objectContaining(expected));
  });

  it('come with a refusal, and with each of its fields', async () => {
    const { api, checking } = await startEverydayBook();
    const { body: late } = await api.send('GET', `/accounts/${checking.id}/forecast?to=2030-01-01`);
    expect(late.message).toEqual({
      key: 'forecast.dateRange',
      values: { from: '2026-03-15', to: '2027-03-15' },
    });
    const { body: invalid } = await api.send('POST', '/accounts', { name: 'x'.repeat(101) });
    expect([invalid.detail, invalid.errors]).toEqual([
      'name: Use at most 100 characters.',
      [{ field: 'name', message: 'Use at most 100 characters.', key: 'field.tooLong', values: { max: 100 } }],
    ]);
  });
});
