import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ServeOptions } from './run-server.js';

export function defineServe(program: Command): void {
  program
    .command('serve', { isDefault: true })
    .description('Serve the app and the API. This is also what a bare "cash" does.')
    .addOption(
      new Option('--port <number>', 'the port; 0 takes a free one')
        .env('CASH_PORT')
        .default(4200)
        .argParser(parsePort),
    )
    .addOption(
      new Option('--host <address>', 'the address to listen on').env('CASH_HOST').default('127.0.0.1'),
    )
    .addOption(
      new Option('--public-url <url>', 'the address in the browser, behind a proxy or a DNS name')
        .env('CASH_PUBLIC_URL')
        .argParser(parsePublicUrl),
    )
    .option('--demo', 'serve a throwaway sample book, and touch no real one')
    .addHelpText('after', '\nExample:\n  cash serve --port 8080')
    .allowExcessArguments()
    .action(async (options: ServeOptions, { args: [unknown] }: Command) => {
      if (unknown !== undefined)
        throw new Error(`There is no command "${unknown}"; "cash --help" lists them.`);
      const { runServer } = await import('./run-server.js');
      await runServer(options);
    });
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

function parsePublicUrl(text: string): URL {
  if (/^https?:\/\/[^/?#]+\/?$/i.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Give an address with no path, such as https://cash.example.org.');
}
