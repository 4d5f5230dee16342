import { TestBed } from '@angular/core/testing';
import { MockRenderFactory, ngMocks } from 'ng-mocks';
import { setUpBook } from '../book/testing/book-harness';
import { REAL_CHECKING } from '../book/testing/sample-book';
import { DuplicateRows } from './duplicate-rows';
import { provideDuplicates } from './state/provide-duplicates';

const entry = (id: number, payee: string, amount: number, bankText: string = null) => ({
  id,
  date: '2026-03-01',
  payee,
  bankMovements: [{ realAccountId: REAL_CHECKING, amount, bankText, bookedOn: bankText && '2026-03-03' }],
});
const common = { realAccountId: REAL_CHECKING, reason: 'otherAmount' };
const LIST = {
  count: 2,
  items: [
    {
      ...common,
      entryId: 8,
      entry: entry(8, null, -4600, 'TRATTORIA 42'),
      other: entry(5, 'Trattoria', -4000),
    },
  ],
  occurrences: [
    {
      ...common,
      entryId: 9,
      entry: entry(9, null, -3500, 'FITX'),
      amount: -3500,
      occurrence: {
        scheduleId: 2,
        scheduledOn: '2026-03-05',
        date: '2026-03-05',
        transaction: { payee: 'Gym' },
      },
    },
  ],
};

describe('DuplicateRows', () => {
  function render(inputs = {}) {
    TestBed.configureTestingModule({ imports: [DuplicateRows] });
    const factory = MockRenderFactory(DuplicateRows, Object.keys(inputs) as never[]);
    factory.configureTestBed();
    const { http } = setUpBook([provideDuplicates()]);
    const fixture = factory(inputs);
    http.expectOne('/api/duplicates').flush(LIST);
    TestBed.tick();
    const titles = () => ngMocks.findAll('.row-link').map((link) => ngMocks.formatText(link));
    return { http, fixture, titles };
  }

  it('shows what the user knows above the row of the bank', () => {
    expect(render().titles()).toEqual(['Trattoria', 'TRATTORIA 42', 'Gym', 'FITX']);
  });

  it('shows only the pair of one entry, from either side', () => {
    expect(render({ entryId: 5 }).titles()).toEqual(['Trattoria', 'TRATTORIA 42']);
  });

  it('counts the pairs beyond its limit', () => {
    expect(ngMocks.formatText(render({ limit: 1 }).fixture)).toContain('1 more payment may be counted twice');
  });

  it('answers for two entries and for an occurrence, one after the other', () => {
    const { http } = render();
    const [merge, , , keepBoth] = ngMocks.findAll('button');
    merge.nativeElement.click();
    keepBoth.nativeElement.click();
    const first = http.expectOne(({ method }) => method === 'POST');
    expect([first.request.url, first.request.body]).toEqual([
      '/api/entries/8/merge',
      { otherId: 5, confirm: false },
    ]);
    first.flush({});
    expect(http.expectOne('/api/schedules/2/occurrences/2026-03-05/keep-both').request.body).toEqual({
      entryId: 9,
    });
  });
});
