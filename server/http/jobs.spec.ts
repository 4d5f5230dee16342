import { startJobs } from './jobs.js';
import { createLog } from './log.js';

describe('Jobs', () => {
  it('go on after a failure, and finish their run before they stop', async () => {
    const logged = [];
    const events = [];
    let secondRunStarted;
    const started = new Promise((resolve) => (secondRunStarted = resolve));
    async function run() {
      if (events.push('run') === 1) throw new Error('Secret');
      secondRunStarted();
      await new Promise(setImmediate);
      events.push('finished');
    }

    const stop = startJobs({}, createLog({ write: (line) => logged.push(line) }), [
      { name: 'test', everyMs: 1, run },
    ]);
    await started;
    await stop();

    expect(events).toEqual(['run', 'run', 'finished']);
    expect(logged).toEqual([jasmine.stringContaining('"job":"test"')]);
    expect(logged[0]).not.toContain('Secret');
  });
});
