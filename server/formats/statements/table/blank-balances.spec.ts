import { amountsOf, read } from '../testing/read.js';

const table = (...rows: string[]) => read(['Date,Description,Amount,Balance', ...rows].join('\n'));

describe('rows without a balance', () => {
  const booked = ['2026-03-01,Bakery,-3.00,97.00', '2026-03-02,Books,-20.00,77.00'];

  it('are pending where they are the newest, at either end of the table', async () => {
    const rows = [...booked, '2026-03-03,Hotel,-50.00,'];
    for (const file of [await table(...rows), await table(...rows.toReversed())]) {
      expect(amountsOf(file).sort()).toEqual([-2000, -300]);
      expect(file.warnings.join()).toContain('pending');
    }
  });

  it('are booked where the bank gives one balance a day', async () => {
    expect(amountsOf(await table('2026-03-01,Kiosk,-1.00,', ...booked)).length).toBe(3);
    const days = [booked[0], '2026-03-02,Kiosk,-1.00,', '2026-03-02,Books,-20.00,76.00'];
    expect(amountsOf(await table(...days, '2026-03-03,Kiosk,-1.00,')).length).toBe(4);
  });
});
