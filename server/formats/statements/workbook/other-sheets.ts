// Binary Excel files, Excel's XML and OpenDocument spreadsheets.
import { fork } from 'node:child_process';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { sumOf } from '../../../contract/statistics.js';
import { checkLibrarySheetSize } from '../size-limits.js';
import { PackedRow } from '../table/grid.js';
import type { SheetFile, SheetsReply } from './library-sheets.js';
import type { Workbook } from './sheet.js';

export function loadXls(bytes: Uint8Array): Promise<Workbook> {
  checkLibrarySheetSize(bytes.length);
  return load({ kind: 'xls', bytes });
}

export function loadExcelXml(xml: string): Promise<Workbook> {
  checkLibrarySheetSize(xml.length);
  return load({ kind: 'xml', xml });
}

export function loadOds(files: ReadonlyMap<string, Buffer>): Promise<Workbook> {
  const parts = [...files].filter(([name]) => name.endsWith('.xml'));
  checkLibrarySheetSize(sumOf(parts.map(([, bytes]) => bytes.length)));
  return load({ kind: 'ods', parts: Object.fromEntries(parts) });
}

/**
 * A few crafted bytes make the library loop or fill the memory. A thread's limits cover neither buffers nor one
 * huge string, so it runs in a process.
 */
async function load(file: SheetFile): Promise<Workbook> {
  const child = fork(new URL('./sheet-process.js', import.meta.url), {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const reply = await new Promise<SheetsReply>((resolve, reject) => {
    child.once('message', (message) => resolve(JSON.parse(message as string) as SheetsReply));
    child.once('close', () => resolve('tooLarge'));
    child.on('error', reject);
    child.send(file);
  }).finally(() => child.kill('SIGKILL'));

  if (reply === 'tooLarge') throw new Refusal('too_large', msg('file.workbookTooMuch'));
  if (reply === 'damaged') throw new Refusal('unreadable_file', msg('file.damaged'));
  const sheets = reply.sheets.map(({ name, rows }) => ({
    name,
    rows: rows.map(({ line, cells }) => new PackedRow(line, [...cells])),
  }));
  return { sheets, epoch: reply.epoch };
}
