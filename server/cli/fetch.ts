import type { Command } from 'commander';
import type { FetchResult } from '../contract/bank-links.js';
import type { Context } from '../routing/route.js';
import { withBook } from './with-book.js';

export function defineFetch(program: Command): void {
  program
    .command('fetch')
    .description('Fetch and import the transactions of every bank link now.')
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  cash fetch')
    .action(({ json }: { json?: boolean }) => withBook((context) => fetchAll(context, json)));
}

async function fetchAll(context: Context, json = false): Promise<void> {
  const { fetchLink, listLinks } = await import('../features/bank-links/index.js');
  const results: (FetchResult & { id: number; name: string })[] = [];
  for (const { id, name } of await listLinks(context))
    results.push({ id, name, ...(await fetchLink(context, id)) });
  if (results.some(({ problems }) => problems.some(({ code }) => code !== 'notice'))) process.exitCode = 1;
  if (json) console.log(JSON.stringify(results));
  else print(results);
}

function print(results: readonly (FetchResult & { name: string })[]): void {
  if (results.length === 0) console.log('There is no bank link. Make one in the browser, under Settings.');
  for (const { name, added, matched, skipped, problems } of results) {
    console.log(`${name}: ${added} added, ${matched} matched, ${skipped} skipped.`);
    for (const { detail } of problems) console.error(detail);
  }
}
