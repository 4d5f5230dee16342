import { provideMockStore } from '@ngrx/store/testing';
import { MockBuilder, MockRender, ngMocks } from 'ng-mocks';
import { sampleBook } from '../../book/testing/sample-book';
import { Amount } from '../../ui/amount';
import { Totals } from './totals';

describe('Totals', () => {
  beforeEach(() => MockBuilder(Totals).provide(provideMockStore({ initialState: { book: sampleBook() } })));

  const agreement = () => ngMocks.find('[role=img]').attributes['aria-label'];

  it('marks totals that agree', () => {
    MockRender(Totals, { book: sampleBook().book });
    expect(agreement()).toBe('The totals agree');
  });

  it('shows both and says what to do when they differ by a cent', () => {
    MockRender(Totals, { book: sampleBook({ realTotal: 100, virtualTotal: 101 }).book });
    expect(ngMocks.findAll(Amount).map((amount) => ngMocks.input(amount, 'value'))).toEqual([100, 101]);
    expect(agreement()).toContain('cash verify');
  });
});
