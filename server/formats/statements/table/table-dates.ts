import type { DateOrder } from '../../../contract/statements.js';
import type { ReadingContext } from '../reading.js';
import { chooseDateOrder, customaryOrder } from '../values/date-order.js';
import type { DateParser } from '../values/dates.js';
import { DATE } from './columns/heading-words.js';
import type { Layout } from './layout.js';
import type { FileTable } from './locate-table.js';
import type { AmountReader } from './read-amounts.js';
import type { TableEntry } from './sort-rows.js';

/** Gathers what a table shows about its dates: a pattern in the heading, other dates, and the currency. */
export function orderOfDates(
  table: FileTable,
  entries: readonly TableEntry[],
  layout: Layout,
  money: AmountReader,
  dates: DateParser,
  reading: ReadingContext,
): DateOrder {
  const heading = layout.heading('date');
  if (!reading.mapping.dateOrder && /(?:dd|tt|jj)\W?mm\W?[yja]{2}/i.test(heading)) return 'dmy';
  if (!reading.mapping.dateOrder && /mm\W?dd\W?yy/i.test(heading)) return 'mdy';

  const dateColumns = [...table.headings.keys()].filter(
    (at) => table.headerWidth === 0 || DATE.occursIn(table.headings[at] ?? ''),
  );
  const otherTexts = [
    ...table.sample.flatMap(({ cells }) => dateColumns.map((at) => cells[at])),
    ...table.titleRows.flatMap(({ cells }) => cells.join(' ').match(/\b\d\d?[-/.]\d\d?[-/.]\d{4}\b/g) ?? []),
  ];
  const isDollars = entries.slice(0, 1).some(({ row }) => layout.moneyText(row).includes('$'));
  const currency = money.currency ?? reading.options.currency ?? (isDollars ? 'USD' : null);
  return chooseDateOrder(
    {
      dates: entries.map(({ date }) => date),
      otherDates: otherTexts.filter((text) => !/^\d+$/.test(text ?? '')).map((text) => dates.parse(text)),
      custom: customaryOrder(currency) ?? (money.mark === ',' ? 'dmy' : null),
    },
    reading,
  );
}
