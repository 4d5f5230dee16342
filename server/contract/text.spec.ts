import { addTag, findTags, foldText, nameKey, plural, truncate } from './text.js';

describe('Text', () => {
  it('is searched without case, accents or extra space', () => {
    expect(foldText(' Café  STRAẞE\nŁódź İzmir ')).toBe('cafe strasse lodz izmir');
  });

  it('makes the same name in any case, but not with other accents', () => {
    expect(nameKey('STRASSE É')).toBe(nameKey('Straße e\u0301'));
    expect(nameKey('Resume')).not.toBe(nameKey('Résumé'));
  });

  it('has tags, which numbers and parts of addresses are not', () => {
    expect(findTags('#Trip-2026, (#café) #trip-2026 order #12 a#b example.org/#top')).toEqual([
      'trip-2026',
      'café',
    ]);
    expect([addTag('', 'gift'), addTag('Book #Gift', 'gift')]).toEqual(['#gift', 'Book #Gift']);
  });

  it('counts things, with commas between the thousands', () => {
    expect([1, 0, 999, 1000, 1234567].map((count) => plural(count, 'row'))).toEqual([
      '1 row',
      '0 rows',
      '999 rows',
      '1,000 rows',
      '1,234,567 rows',
    ]);
  });

  it('is never cut inside a character', () => expect(truncate('a😀', 2)).toBe('a'));
});
