import { utils, write } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';

export const CSV = `Date,Description,Amount,Balance
2026-03-13,Café Müller,-19.99,80.01
2026-03-14,"Salary, March","1,250.00","1,330.01"
`;

export function ofx(transactions: string, currency = 'EUR') {
  return `OFXHEADER:100
DATA:OFXSGML

<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>${currency}<BANKACCTFROM><ACCTID>4711</BANKACCTFROM>
<BANKTRANLIST>
${transactions}
</BANKTRANLIST><LEDGERBAL><BALAMT>1330.01<DTASOF>20260315</LEDGERBAL><AVAILBAL><BALAMT>7.00</AVAILBAL>
</STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>`;
}

export const OFX =
  ofx(`<STMTTRN><TRNTYPE>DEBIT<DTPOSTED>20260313230000[-8:PST]<TRNAMT>-19.99<FITID>a1<NAME>Café Müller</STMTTRN>
<STMTTRN><TRNTYPE>CREDIT<DTPOSTED>20260314<TRNAMT>1250.00<FITID>a2<MEMO>Salary, March</STMTTRN>`);

export const QIF = `!Type:Bank
D3/13'26
T-19.99
PCafé Müller
^
D3/14'26
T1,250.00
MSalary, March
^
`;

export function camtEntry(amount: string, direction: string, date: string, more = '<Sts>BOOK</Sts>') {
  return `<Ntry><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>${direction}</CdtDbtInd><BookgDt><Dt>${date}</Dt></BookgDt>${more}</Ntry>`;
}

export function camtBalance(type: string, amount: string, direction = 'CRDT') {
  return `<Bal><Tp><CdOrPrtry><Cd>${type}</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>${direction}</CdtDbtInd><Dt><Dt>2026-03-15</Dt></Dt></Bal>`;
}

export function camt(...blocks: string[]) {
  return `<?xml version="1.0"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt><Stmt><Acct><Id><IBAN>DE4711</IBAN></Id></Acct>
${blocks.join('\n')}
</Stmt></BkToCstmrStmt></Document>`;
}

export const CAMT = camt(
  camtBalance('OPBD', '100.00'),
  camtBalance('CLBD', '1330.01'),
  camtEntry('19.99', 'DBIT', '2026-03-13', '<AddtlNtryInf>Café Müller</AddtlNtryInf>'),
  camtEntry('1250', 'CRDT', '2026-03-14', '<AddtlNtryInf>Salary, March</AddtlNtryInf>'),
);

export const MT940 = `:20:START
:25:4711
:60F:C260312EUR100,00
:61:2603130313D19,99NMSCNONREF//a1
:86:Café Müller
:61:260314C1250,NTRFNONREF
:86:Salary, March
:62F:C260315EUR1330,01
-
`;

type Cell = string | number | { day: number };

function cellXml(cell: Cell, reference: string) {
  if (typeof cell === 'string') return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  return `<c r="${reference}" s="1"><v>${cell.day}</v></c>`;
}

/** The parts of a workbook. `{ day }` is a day number that is formatted as a date. */
export function workbookParts(sheets: Record<string, Cell[][]>, properties = ''): Record<string, string> {
  const names = Object.keys(sheets);
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const rowXml = (row: Cell[], at: number) =>
    `<row r="${at + 1}">${row.map((cell, column) => cellXml(cell, `${'ABCDEFGH'[column]}${at + 1}`)).join('')}</row>`;
  const sheetList = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`);
  const links = names.map(
    (_, at) => `<Relationship Id="s${at}" Type="${relations}/worksheet" Target="worksheets/sheet${at}.xml"/>`,
  );
  return {
    'xl/workbook.xml': `<workbook xmlns:r="${relations}"><workbookPr ${properties}/><sheets>${sheetList.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}<Relationship Id="t" Type="${relations}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export function zip(parts: Record<string, string | Uint8Array>) {
  const entries = Object.entries(parts).map(([name, part]) => [
    name,
    typeof part === 'string' ? strToU8(part) : part,
  ]);
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: '2026-01-01' });
}

export const SHEET: Cell[][] = [
  ['Date', 'Description', 'Amount'],
  [{ day: 46094 }, 'Café Müller', -19.990000000000002],
  [46095, 'Salary, March', 1250],
];

const HTML = `<html><style>td {}</style><h1>Statement</h1><table>
<tr><th>Date<th colspan="2">Description<th>Amount
<tr><td>13.03.2026<td colspan="2">Caf&eacute;<br>Müller<td>-19,99
<tr><td>14.03.2026<td colspan="2">Salary, March<td>1&nbsp;250,00</table>`;

/** `SHEET` as the library writes it. */
export function spreadsheet(bookType: 'biff8' | 'xlml' | 'ods' | 'xlsx'): Buffer {
  const rows = [
    SHEET[0],
    [new Date(2026, 2, 13), 'Café Müller', -19.99],
    [new Date(2026, 2, 14), 'Salary, March', 1250],
  ];
  return write(utils.book_new(utils.aoa_to_sheet(rows)), { bookType, bookSST: true, type: 'buffer' });
}

export const TEXT_SAMPLES = { csv: CSV, html: HTML, ofx: OFX, qif: QIF, camt: CAMT, mt940: MT940 };

/** What each of the samples holds. */
export const SAMPLE_ROWS = [
  { date: '2026-03-13', amount: -1999, description: 'Café Müller' },
  { date: '2026-03-14', amount: 125000, description: 'Salary, March' },
];
