import { TestBed } from '@angular/core/testing';
import { setUpBook } from '../book/testing/book-harness';
import { FigureLink } from './figure-link';

describe('FigureLink', () => {
  it('links to the log with the whole filter, an empty value included', async () => {
    setUpBook();
    const fixture = TestBed.createComponent(FigureLink);
    const filter = { payee: 'A & B', tag: '', kind: ['expense', 'refund'] };
    fixture.componentRef.setInput('figure', { amount: 1250, filter });
    await fixture.whenStable();
    const link = (fixture.nativeElement as HTMLElement).querySelector('a');
    expect(link?.textContent).toBe('€12.50');
    expect(link?.getAttribute('href')).toBe('/transactions?payee=A%20%26%20B&tag=&kind=expense,refund');
  });
});
