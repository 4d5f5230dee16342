import { msg } from '../../../contract/message.js';
import { sumAmounts } from '../../../contract/money.js';
import type { StatementMapping, StatementRow } from '../../../contract/statements.js';
import type { ReadingContext } from '../reading.js';
import type { DateParser } from '../values/dates.js';
import { chooseRoles, otherRoles } from './columns/infer-roles.js';
import { allHighest } from './grid.js';
import { Layout } from './layout.js';
import type { FileTable } from './locate-table.js';
import { readBody, type TableBody } from './read-body.js';

/** Readings are tried on this many rows at most. */
const TRIAL_SIZE = 2000;
const MAX_TRIALS = 40;

/** One way to read a table, with the questions and warnings that it leads to. */
export interface TableReading extends TableBody {
  readonly context: ReadingContext;
}

/**
 * Reads a table as its headings and content suggest. If that leaves a question open or does not add up to the
 * file's balances, it tries the other plausible readings, and takes the one that does.
 */
export function readTable(table: FileTable, dates: DateParser, reading: ReadingContext): TableReading {
  const readWith = (rows: FileTable, mapping: StatementMapping): TableReading => {
    const context = reading.fork(mapping);
    const layout = new Layout(chooseRoles(rows, dates, context), rows.headings);
    const body = readBody(rows, layout, dates, context);
    return { ...body, context, mapping: { ...mapping, ...body.mapping, columns: [...layout.roles] } };
  };
  const excerpt =
    table.body.length > TRIAL_SIZE ? { ...table, body: table.body.slice(0, TRIAL_SIZE) } : table;
  const first = readWith(excerpt, {});
  const trials = alternativesTo(first, table, dates)
    .slice(0, MAX_TRIALS)
    .map((mapping) => ({ given: mapping, ...readWith(excerpt, mapping) }));
  const [winner, ...rivals] = provenAmong(trials);
  const isAsked = rivals.length > 0 && first.proof !== 'fails';
  if (!winner || isAsked) return excerpt === table ? first : readWith(table, {});

  const chosen = excerpt === table ? winner : readWith(table, winner.given);
  if (rivals.length > 0) {
    const choices = [winner, ...rivals].map((trial) => {
      const sum = {
        amount: sumAmounts(rowsOf(trial)),
        currency: trial.parts[0]?.currency ?? reading.options.currency ?? '',
      };
      return { label: msg('file.readingWithSum', { sum }), mapping: trial.given };
    });
    chosen.context.ask({ topic: 'columns', why: msg('file.whichReading'), choices });
  }
  return chosen;
}

function alternativesTo(
  { context, mapping, proof }: TableReading,
  table: FileTable,
  dates: DateParser,
): StatementMapping[] {
  // A balance cannot settle the sign of charges, since it may count a debt either way.
  const choices = context.questions
    .filter(({ topic }) => topic === 'columns' || topic === 'decimalMark')
    .flatMap((question) => question.choices.map((choice) => choice.mapping));
  if (proof !== 'fails') return choices;
  const { columns: givenColumns, decimalMark: givenMark } = context.mapping;
  const roles = givenColumns ? [] : otherRoles(table, mapping.columns ?? [], dates, context);
  return [
    ...choices,
    ...(givenMark ? [] : [{ decimalMark: mapping.decimalMark === '.' ? ',' : '.' } as const]),
    ...roles.map((columns) => ({ columns, headings: [...table.headings] })),
  ];
}

/** The readings that add up, without those that need to leave out more rows or that give the same rows again. */
function provenAmong<Trial extends TableReading>(trials: readonly Trial[]): Trial[] {
  const proven = trials.filter(({ proof }) => proof === 'addsUp' || proof === 'asDebt');
  const merits: ((trial: Trial) => number)[] = [
    ({ proof }) => Number(proof === 'addsUp'),
    (trial) => rowsOf(trial).length,
    ({ parts }) => -parts.length,
  ];
  const best = merits.reduce(allHighest, proven);
  const keys = best.map((trial) =>
    rowsOf(trial)
      .map(({ date, amount }) => `${date} ${amount}`)
      .join(),
  );
  return best.filter((_, at) => keys.indexOf(keys[at] ?? '') === at);
}

function rowsOf({ parts }: TableBody): StatementRow[] {
  return parts.flatMap(({ rows }) => rows);
}
