import { renderInBook } from '../book/testing/render-in-book';
import { REAL_SAVINGS } from '../book/testing/sample-book';
import { FileDrop } from '../ui/file-drop';
import { AccountSelect } from './file/account-select';
import { ImportPage } from './import-page';
import { routes } from './imports.routes';
import { RowsToReview } from './review/rows-to-review';
import { file } from './testing/samples';

describe('ImportPage', () => {
  it('does not hand the account recognised for one file on to the next', () => {
    const { http } = renderInBook(ImportPage, {
      mocks: [AccountSelect, FileDrop, RowsToReview],
      providers: [routes[0].providers],
    });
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
