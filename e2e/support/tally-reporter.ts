import type { Reporter, Suite } from '@playwright/test/reporter';
import { saveTally } from '../../tools/lib/tally.js';

export default class TallyReporter implements Reporter {
  private suite?: Suite;

  onBegin(_config: unknown, suite: Suite) {
    this.suite = suite;
  }

  onEnd() {
    const tests = this.suite?.allTests() ?? [];
    const passed = tests.filter((test) => ['expected', 'flaky'].includes(test.outcome())).length;
    saveTally('e2e', { passed, failed: tests.length - passed });
  }

  printsToStdio() {
    return false;
  }
}
