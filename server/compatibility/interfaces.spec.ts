import { runCash } from '../testing/cash-command.js';
import { startTestServer } from '../testing/test-server.js';
import { breaksBetween } from './testing/api-breaks.js';
import { fixture, jsonFixture } from './testing/fixtures.js';

describe('the API of format 1', () => {
  const released = () => jsonFixture('format-1/openapi.json');

  it('still has every route, parameter and field, and asks for nothing more', async () => {
    const { api } = await startTestServer();
    expect(breaksBetween(released(), await api.get('/openapi.json'))).toEqual([]);
  });

  const damages: Record<string, (document: any) => unknown> = {
    'get /api/tags is gone': ({ paths }) => delete paths['/api/tags'],
    'get /api/book answer.today is gone': ({ components }) => delete components.schemas.Book.properties.today,
    'get /api/book answer.today is no longer string': ({ components }) =>
      (components.schemas.Book.properties.today.type = 'integer'),
    'post /api/transactions body.payee is now required': ({ components }) =>
      components.schemas.NewTransaction.required.push('payee'),
    'get /api/tags query.q is gone': ({ paths }) => paths['/api/tags'].get.parameters.shift(),
  };
  for (const [report, damage] of Object.entries(damages)) {
    it(`would be found broken where ${report}`, () => {
      const damaged = released();
      damage(damaged);
      expect(breaksBetween(released(), damaged)).toContain(report);
    });
  }
});

describe('the commands of format 1', () => {
  const namesIn = (help: string) => help.match(/--[a-z-]+|CASH_\w+/g) ?? [];

  it('still have every flag and setting', async () => {
    for (const help of fixture('format-1/help.txt').toString().split('Usage: cash ').slice(1)) {
      const command = help.slice(0, help.indexOf('[')).split(' ').filter(Boolean);
      const { stdout } = await runCash([...command, '--help']);
      expect(namesIn(stdout))
        .withContext(command.join(' '))
        .toEqual(jasmine.arrayContaining(namesIn(help)));
    }
  });
});
