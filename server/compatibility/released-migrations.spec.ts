import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const RELEASED = {
  '001-ledger.ts': '900654c79d92ef8c',
  '002-goals.ts': 'd8c4eb15d5c33f5d',
  '003-schedules.ts': '7828857fecbc9b27',
  '004-imports.ts': 'e1868eb26854880b',
  '005-users.ts': '44d67f3328336f13',
};

describe('A released migration', () => {
  for (const [name, digest] of Object.entries(RELEASED)) {
    it(`is as it was released: ${name}`, () => {
      const source = readFileSync(`server/database/migrations/${name}`, 'utf8').replaceAll('\r\n', '\n');
      expect(createHash('sha256').update(source).digest('hex').slice(0, 16)).toBe(digest);
    });
  }
});
