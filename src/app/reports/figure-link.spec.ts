import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../book/testing/render-in-book';
import { FigureLink } from './figure-link';

describe('FigureLink', () => {
  it('links to the log with the whole filter, an empty value included', () => {
    const filter = { payee: 'A & B', tag: '', kind: ['expense', 'refund'] };
    renderInBook(FigureLink, { inputs: { figure: { amount: 1250, filter } } });
    const link = ngMocks.find('a');
    expect(ngMocks.formatText(link)).toBe('€12.50');
    expect(link.attributes['href']).toBe('/transactions?payee=A%20%26%20B&tag=&kind=expense,refund');
  });
});
