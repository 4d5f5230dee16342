import { runCash } from '../testing/cash-command.js';

describe('cash export', () => {
  it('names the formats in one sentence when it is given another', async () => {
    expect(await runCash(['export', '--format', 'xml'])).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: 'The format must be json, csv or journal, not "xml".\n',
    });
  });
});
