import { read, rowsOf } from '../testing/read.js';
import { cleanPayee } from './clean-payee.js';

describe('A payee', () => {
  const cases = {
    'SQ *MOON BAKERY 4417 PORTLAND OR': 'MOON BAKERY',
    'PURCHASE AUTHORIZED ON 03/17 TST* PINE DINER SALEM OR S386077': 'PINE DINER',
    'CARD PAYMENT TO HILL GARAGE,48.00 GBP ON 09-03-2026': 'HILL GARAGE',
    'PAYPAL *BOOKNOOK 35314369001': 'BOOKNOOK',
    'Empfänger: Stadtwerke Tal Kto/IBAN: DE001 Buchungstext: Abschlag': 'Stadtwerke Tal',
    'PAIEMENT PAR CARTE X4410 LE FOURNIL 17/03': 'LE FOURNIL',
    'Bergladen//Ulm/DE 2026-03-17T10:00': 'Bergladen',
    'Oak &amp; Ash': 'Oak & Ash',
    '7-Eleven 2210': '7-Eleven',
    'UPI/DR/41234567/MOON BAKERY/YESB/moon@bank': 'MOON BAKERY',
    'NEFT CR-BANK0000001-HILL GARAGE-JO DOE-N123': 'HILL GARAGE',
    'CARTE 13/03/26 LE FOURNIL CB*1234': 'LE FOURNIL',
    'VIR RECU 1234567 DE: LE FOURNIL MOTIF: PAIE': 'LE FOURNIL',
    '1234 13MAR26 C , PINE DINER , LEEDS GB': 'PINE DINER',
    '00122 555\nPINE DINER': 'PINE DINER',
    '[PR]PINE DINER': 'PINE DINER',
    'So Fresh': 'So Fresh',
    'Credit Suisse': 'Credit Suisse',
    'Studio 54': 'Studio 54',
    DE02120300000000202051: '',
    'CHECK 1042': '',
  };
  for (const [text, payee] of Object.entries(cases))
    it(`of "${text}" is "${payee}"`, () => expect(cleanPayee(text)).toBe(payee));

  const textsOf = async (...lines) =>
    rowsOf(await read(lines.join('\n'))).map(({ payee, description }) => [payee, description]);

  it("leaves the bank's own text beside it", async () => {
    expect(await textsOf('Date,Payee,Memo,Amount', '2026-03-01,SQ *MOON 4417,Rolls &amp; jam,-1.00')).toEqual(
      [['MOON', 'SQ *MOON 4417 Rolls & jam']],
    );
  });

  it('is the other party, whichever column names the holder', async () => {
    const rows = ['2026-03-01,Me,Ann,a,-1.00', '2026-03-02,Bob,Me,b,2.00', '2026-03-03,Cy,Me,c,-3.00'];
    expect((await textsOf('Date,From,To,Note,Amount', ...rows)).map(([payee]) => payee)).toEqual([
      'Ann',
      'Bob',
      'Cy',
    ]);
  });

  it("comes from the text where the name is the holder's or a code", async () => {
    const rows = ['Inn', 'Mill', 'Dairy'].map((shop) => `2026-03-01,Me,${shop},-1.00`);
    expect((await textsOf('Date,Name,Text,Amount', ...rows)).map(([payee]) => payee)).toEqual([
      'Inn',
      'Mill',
      'Dairy',
    ]);
    expect((await textsOf('Date,Payee,Text,Amount', '2026-03-01,4410 0012,Inn,-1.00'))[0][0]).toBe('Inn');
  });
});
