import { MockBuilder, MockRender, ngMocks } from 'ng-mocks';
import { SingleClick } from './single-click';

describe('SingleClick', () => {
  it('passes on a key press and a first click, but no second or third', async () => {
    await MockBuilder(SingleClick);
    const done = jasmine.createSpy();
    MockRender('<button type="button" (cashSingleClick)="done()">Done</button>', { done });
    const counts = [0, 1, 2, 3, 1].map((detail) => {
      ngMocks.trigger('button', new MouseEvent('click', { detail }));
      return done.calls.count();
    });
    expect(counts).toEqual([1, 2, 2, 2, 3]);
  });
});
