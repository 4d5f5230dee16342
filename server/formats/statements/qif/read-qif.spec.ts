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

  it("turns a card's positive charges round, and leaves negative ones alone", async () => {
    const card = (sign) =>
      `!Type:CCard\nD13/03/2026\nPInn\nT${9 * sign}\n^\nD14/03/2026\nPPayment received\nT${-5 * sign}\n^`;
    for (const sign of [1, -1])
      expect(amountsOf(await read(card(sign), { card: true }))).toEqual([-900, 500]);
  });

  it('takes a first transfer from the account to itself as its opening balance', async () => {
    const { statements } = await read(
      '!Type:Bank\nD13/03/2026\nT50\nPOpening Balance\nL[Giro]\n^\nD14/03/2026\nT-5\nL[Savings]\n^',
    );
    expect(statements).toEqual([
      jasmine.objectContaining({ account: 'Giro', opening: 5000, closing: 4500, rows: [jasmine.anything()] }),
    ]);
  });
});
