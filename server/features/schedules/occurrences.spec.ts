import { importLines } from '../imports/testing/statements.js';
import { startHousehold } from './testing/household.js';

describe('an occurrence', () => {
  it('is recorded once, never with a future date, and reopened by an undo', async () => {
    const { api, checking, rent, schedule, openDates } = await startHousehold();
    const monthly = await schedule();
    const path = (date: string) => `/schedules/${monthly.id}/occurrences/${date}/record`;

    expect((await api.post(path('2026-03-01'), { transaction: { ...rent, amount: 110 } })).date).toBe(
      '2026-03-01',
    );
    expect((await api.post(path('2026-04-01'), {})).date).toBe('2026-03-15');
    expect(await api.refusal('POST', path('2026-03-01'), {})).toBe('409 stale_version');
    expect(await api.refusal('POST', path('2026-03-02'), {})).toBe('404 not_found');
    expect(await api.refusal('POST', path('soon'), {})).toBe('404 not_found');
    expect(await openDates(monthly)).toEqual(['2026-02-01']);
    expect(await api.balance(checking)).toBe(790);

    await api.post('/undo');
    expect(await openDates(monthly)).toEqual(['2026-02-01', '2026-04-01']);
    expect(await api.balance(checking)).toBe(890);
  });

  it('is skipped, moved or changed alone, and brought back', async () => {
    const { api, rent, schedule, openDates } = await startHousehold();
    const monthly = await schedule();
    const change = (date: string, patch: object) =>
      api.patch(`/schedules/${monthly.id}/occurrences/${date}`, patch);
    await change('2026-02-01', { skipped: true });
    await change('2026-04-01', { skipped: true });
    await change('2026-06-01', { date: '2026-02-20', transaction: { ...rent, amount: 5 } });

    expect(await openDates(monthly)).toEqual(['2026-02-20', '2026-03-01']);
    const listed = await api.get('/occurrences?to=2026-07-01');
    expect(
      listed.map((one) => [one.date, one.transaction.parts[0].amount, one.changed, one.skipped]),
    ).toEqual([
      ['2026-02-20', 5, true, false],
      ['2026-03-01', 100, false, false],
      ['2026-04-01', 100, false, true],
      ['2026-05-01', 100, false, false],
      ['2026-07-01', 100, false, false],
    ]);
    expect(await api.get('/occurrences?limit=2')).toEqual(listed.slice(0, 2));

    await change('2026-04-01', { skipped: false });
    expect((await change('2026-06-01', { date: null, transaction: null })).changed).toBeFalse();
    expect(await openDates(monthly)).toEqual(['2026-03-01', '2026-04-01']);
  });

  it('pays a card as a bank transfer, which squares the pots', async () => {
    const { api, checking, pot, rent, schedule } = await startHousehold();
    const card = await api.addBank('Card', 0, { kind: 'card' });
    await api.move(checking, pot, 150);
    await api.move(pot, null, 100, { realAccountId: card.realId });
    const { id } = await schedule({ transaction: { ...rent, targetId: card.id } });

    expect((await api.post(`/schedules/${id}/occurrences/2026-03-01/record`, {})).kind).toBe('bankTransfer');
    expect(await api.holdings(pot)).toEqual({ Checking: 50 });
  });

  it('is offered to a statement as its bank sees it, and satisfied for as long as that change stands', async () => {
    const { api, checking, savings, pot, rent, schedule, openDates } = await startHousehold();
    const parts = [rent, { amount: 20, sourceId: pot.id, realAccountId: checking.realId }];
    const split = await schedule({ transaction: { description: 'Rent', parts } });
    await schedule({ transaction: { ...rent, sourceId: savings.id } });

    expect((await importLines(api, checking, ['03-02 -120 RENT'])).matched).toBe(1);
    expect(await openDates(split)).toEqual(['2026-02-01', '2026-04-01']);
    await api.post('/undo');
    expect(await openDates(split)).toEqual(['2026-02-01', '2026-03-01', '2026-04-01']);
  });
});
