import { amountsOf, datesOf, read, refusalOf } from '../testing/read.js';

const qif = (text: string) => text.replaceAll('|', '\n');

describe('A QIF file', () => {
  it('has a statement for each account, and none for its lists', async () => {
    const file = await read(
      qif(
        '!Type:Cat|NFood|DThings to eat|^|!Account|NGiro|^|!Type:Bank|D3/13/26|T-10|SFood|$-4|SFun|$-6|^|' +
          '!Account|NCard|^|!Type:CCard|D3/14/26|U-2|^|!Type:Memorized|T-9|^|!Type:Invst|D3/14/26|NBuy|T5|^',
      ),
    );
    expect(file.statements.map(({ account }) => account)).toEqual(['Giro', 'Card']);
    expect(amountsOf(file)).toEqual([-1000, -200]);
    expect(file.warnings).toEqual([jasmine.stringContaining('1 securities transaction')]);
  });

  it('may lack its header and some end marks', async () => {
    const file = await read(qif('D01/03/2026|T-1.000,50|^|D02/03/2026|T2|D13/03/2026|T3'));
    expect([datesOf(file), amountsOf(file)]).toEqual([
      ['2026-03-01', '2026-03-02', '2026-03-13'],
      [-100050, 200, 300],
    ]);
  });

  it('is refused if no row can be read', async () => {
    expect(await refusalOf(qif('!Type:Bank|T-1|^'))).toBe(
      'unreadable_file: 1 row cannot be read, the first on line 2: It has no date.',
    );
  });
});
