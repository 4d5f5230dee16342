import type { ExportFormat } from '../../contract/exports.js';
import type { LogFilter } from '../../contract/log.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { CSV_MEDIA_TYPE } from '../reports/index.js';
import { writeJson } from './json/write-json.js';
import { writeCsv } from './write-csv.js';
import { writeJournal } from './write-journal.js';

interface Format {
  readonly mediaType: string;
  readonly write: (db: DbTransaction, filter: LogFilter) => AsyncIterable<string | Buffer>;
}

/** A format's name is also the extension of its files. */
export const FORMATS: Readonly<Record<ExportFormat, Format>> = {
  json: { mediaType: 'application/json', write: (db) => writeJson(db) },
  csv: { mediaType: CSV_MEDIA_TYPE, write: writeCsv },
  journal: { mediaType: 'text/plain', write: writeJournal },
};
