import { ngMocks } from 'ng-mocks';
import { BalanceGraph } from '../book/graph/balance-graph';
import { renderInBook } from '../book/testing/render-in-book';
import { sampleBook } from '../book/testing/sample-book';
import { SafeToSpend } from '../forecast';
import { GoalsCard } from '../goals';
import { ComingUp } from '../schedules';
import { FullestPots } from './fullest-pots';
import { OverviewPage } from './overview-page';
import { overviewRoutes } from './overview.routes';

const QUIET_ANSWERS = {
  '/api/entries/summary': { count: 0 },
  '/api/book/outlook': { shortfalls: [] },
  '/api/duplicates': { count: 0, items: [], occurrences: [] },
  '/api/schedules': [],
  '/api/occurrences': [],
  '/api/settlements/details': [],
  '/api/waiting-transfers': { items: [], count: 0, unmadeCount: 0 },
  '/api/bank-links': [],
};
const URLS = Object.keys(QUIET_ANSWERS);

describe('"Needs you" on the overview', () => {
  function openPage() {
    const { http, fixture } = renderInBook(OverviewPage, {
      mocks: [BalanceGraph, ComingUp, FullestPots, GoalsCard, SafeToSpend],
      providers: [overviewRoutes[0].providers],
      contents: { ...sampleBook(), accounts: [], realAccounts: [] },
    });
    const card = (): HTMLElement => {
      fixture.detectChanges();
      return ngMocks.find('.needs').nativeElement;
    };
    const requests = (path: string) => http.match(({ url }) => url === path);
    const answer = (paths: string[]) =>
      paths.forEach((path) =>
        requests(path)
          .filter(({ cancelled }) => !cancelled)
          .forEach((request) => request.flush(QUIET_ANSWERS[path])),
      );
    return { card, requests, answer };
  }

  for (const last of URLS) {
    const others = URLS.filter((url) => url !== last);

    it(`claims nothing before ${last} has answered`, () => {
      const { card, answer } = openPage();
      answer(others);
      expect(card().innerText.trim()).toBe('Needs you');
      answer([last]);
      expect(card().innerText).toContain('Nothing needs you right now');
    });

    it(`says so when ${last} fails, and tries again`, () => {
      const { card, requests, answer } = openPage();
      answer(others);
      requests(last)[0].error(new ProgressEvent('error'));
      expect(card().innerText).toContain('Not everything could be checked');
      expect(card().innerText).not.toContain('Nothing needs you');

      ngMocks.click('.needs button');
      answer(URLS);
      expect(card().innerText).toContain('Nothing needs you right now');
    });
  }
});
