import { startTestServer } from '../../testing/test-server.js';
import { startHousehold } from '../schedules/testing/household.js';
import { recordDue } from './record-due.js';

describe('recording what is due', () => {
  it('makes up for downtime exactly once, with two servers on one database', async () => {
    const { api, book, database, checking, schedule, loggedDates } = await startHousehold();
    const other = await startTestServer({ book });
    await schedule({ start: '2026-03-04', every: { unit: 'day', count: 1 }, automatic: true });
    await schedule();

    const [mine, theirs] = await Promise.all([recordDue(database), recordDue(other.database)]);
    expect(mine + theirs).toBe(12);
    expect(new Set(await loggedDates()).size).toBe(12);
    expect(await api.balance(checking)).toBe(1000 - 12 * 100);
    expect((await api.get('/changes?limit=1')).items[0].kind).toBe('automatic');
  });

  it("goes by the book's time zone, and takes no lock while nothing is due", async () => {
    const { api, database, schedule } = await startHousehold();
    await schedule({ start: '2026-03-16', every: null });
    const write = spyOn(database, 'write').and.callThrough();
    expect(await recordDue(database)).toBe(0);
    expect(write).not.toHaveBeenCalled();

    await api.patch('/book', { timeZone: 'Pacific/Kiritimati' });
    expect(await recordDue(database)).toBe(1);
  });

  it('heeds a skip and a changed date', async () => {
    const { api, database, schedule, loggedDates } = await startHousehold();
    const { id } = await schedule({ automatic: true });
    await api.patch(`/schedules/${id}/occurrences/2026-02-01`, { skipped: true });
    await api.patch(`/schedules/${id}/occurrences/2026-03-01`, { date: '2026-03-20' });
    await api.patch(`/schedules/${id}/occurrences/2026-04-01`, { date: '2026-03-10' });
    await recordDue(database);
    expect(await loggedDates()).toEqual(['2026-03-10']);
  });

  it('passes over a schedule that is refused, says why, and catches up once the cause is gone', async () => {
    const { api, database, savings, rent, schedule } = await startHousehold();
    const blocked = await schedule({ transaction: { ...rent, targetId: savings.id }, automatic: true });
    await schedule({ automatic: true });
    await api.patch(`/accounts/${savings.id}`, { archived: true });

    const write = spyOn(database, 'write').and.callThrough();
    expect(await recordDue(database)).toBe(2);
    expect(write).toHaveBeenCalledTimes(2);
    expect((await api.get(`/schedules/${blocked.id}`)).next.obstacle).toEqual({
      code: 'account_archived',
      detail: 'Savings is archived. Reopen it first.',
      message: { key: 'account.archived', values: { name: 'Savings' } },
    });

    await api.patch(`/accounts/${savings.id}`, { archived: false });
    expect(await recordDue(database)).toBe(2);
    expect(await api.balance(savings)).toBe(200);
  });

  it('does not bring back what the user has deleted or undone', async () => {
    const { api, database, schedule, loggedDates } = await startHousehold();
    const { id } = await schedule({ automatic: true });
    await recordDue(database);
    const [march] = (await api.get('/changes?limit=1')).items;
    await api.post(`/changes/${march.id}/undo`);
    const [february] = (await api.get('/entries?q=Rent')).items;
    await api.delete(`/entries/${february.id}`);

    expect(await recordDue(database)).toBe(0);
    expect(await loggedDates()).toEqual([]);
    const { next } = await api.get(`/schedules/${id}`);
    expect(next).toEqual(jasmine.objectContaining({ date: '2026-03-01', automatic: false }));
  });

  it('records nothing twice when the schedule itself is undone and redone', async () => {
    const { api, database, schedule } = await startHousehold();
    await schedule({ automatic: true });
    await recordDue(database);
    await api.post('/undo');
    expect(await api.get('/schedules')).toEqual([]);
    await api.post('/redo');
    expect(await recordDue(database)).toBe(0);
  });

  it('leaves what is beyond its limit to the next run, earliest first', async () => {
    const { database, schedule, loggedDates } = await startHousehold();
    await schedule({ start: '1900-01-01', automatic: true });
    expect(await recordDue(database, { limit: 2 })).toBe(2);
    expect(await recordDue(database, { limit: 1 })).toBe(1);
    expect(await recordDue(database, { signal: AbortSignal.abort() })).toBe(0);
    expect(await loggedDates()).toEqual(['1900-01-01', '1900-02-01', '1900-03-01']);
  });
});
