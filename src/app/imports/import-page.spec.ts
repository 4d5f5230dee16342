import { TestBed } from '@angular/core/testing';
import { setUpBook } from '../book/testing/book-harness';
import { REAL_SAVINGS } from '../book/testing/sample-book';
import { ImportPage } from './import-page';
import { routes } from './imports.routes';
import { file } from './testing/samples';

describe('ImportPage', () => {
  it('does not hand the account recognised for one file on to the next', () => {
    const { http } = setUpBook([routes[0].providers]);
    TestBed.createComponent(ImportPage).detectChanges();
    const latestReading = () => http.match(({ url }) => url === '/api/imports/read').at(-1);
    const drop = (name: string) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['a'], name));
      document.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    };

    drop('savings.csv');
    latestReading().flush(file({ realAccountIds: [REAL_SAVINGS] }));
    expect(latestReading().request.params.get('realAccountId')).toBe(String(REAL_SAVINGS));
    drop('card.csv');
    expect(latestReading().request.params.has('realAccountId')).toBeFalse();
  });
});
