import pLimit from 'p-limit';
import { dateIn } from '../../contract/dates.js';
import { exportQuerySchema } from '../../contract/exports.js';
import { readBookRow } from '../../database/read-ledger.js';
import { type Route, route } from '../../routing/route.js';
import { sendDownload } from '../../routing/send-download.js';
import { FORMATS } from './formats.js';

// A slow download holds a background read until it ends, so some are left free for searches and reports.
const inTurn = pLimit(2);

export const exportRoutes: readonly Route[] = [
  route(
    {
      method: 'get',
      path: '/export',
      summary: 'Download the book, or as CSV a filtered log',
      query: exportQuerySchema,
      givesFile: Object.values(FORMATS).map(({ mediaType }) => mediaType),
    },
    ({ database, query: { format, ...filter }, http }) =>
      inTurn(() =>
        database.readInBackground(async (db) => {
          const { mediaType, write } = FORMATS[format];
          const today = dateIn((await readBookRow(db)).timeZone, database.clock());
          await sendDownload(
            http.response,
            { name: `cash-${today}.${format}`, mediaType },
            write(db, filter),
          );
        }),
      ),
  ),
];
