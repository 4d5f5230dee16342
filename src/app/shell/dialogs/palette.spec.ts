import { DialogRef } from '@angular/cdk/dialog';
import { MockBuilder, MockRender, ngMocks } from 'ng-mocks';
import { press, typeInto } from '../../ui/fields/testing/typing';
import { Commands } from './commands';
import { Palette } from './palette';

describe('Palette', () => {
  let happened: string[];

  beforeEach(() => {
    happened = [];
    const commands = ['Holiday', 'Home', 'Rent'].map((label) => ({
      label,
      icon: [],
      run: () => happened.push(label),
    }));
    return MockBuilder(Palette)
      .mock(Commands, { matching: (text: string) => commands.filter(({ label }) => label.startsWith(text)) })
      .provide({ provide: DialogRef, useValue: { config: {}, close: () => happened.push('closed') } });
  });

  function open() {
    MockRender(Palette);
    return ngMocks.find('input').nativeElement;
  }

  it('goes round the list, and closes before it runs the command', () => {
    const input = open();
    press(input, 'ArrowUp');
    press(input, 'Enter');
    expect(happened).toEqual(['closed', 'Rent']);
  });

  it('returns to the best match when the text changes', () => {
    const input = open();
    press(input, 'ArrowDown');
    typeInto(input, 'Ho');
    press(input, 'Enter');
    expect(happened).toEqual(['closed', 'Holiday']);
  });
});
