import fc from 'fast-check';
import { JsonSplitter } from './json-splitter.js';

function split(text: string, pieceLength: number) {
  const splitter = new JsonSplitter();
  const items = [];
  for (let start = 0; start < text.length; start += pieceLength)
    items.push(...splitter.push(text.slice(start, start + pieceLength)));
  splitter.end();
  return items;
}

function succeeds(work: () => unknown) {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

const objects = fc.dictionary(fc.string(), fc.oneof(fc.jsonValue(), fc.array(fc.jsonValue())), {
  minKeys: 1,
});

describe('JsonSplitter', () => {
  it('gives what JSON.parse gives, however the text is indented and cut', () => {
    fc.assert(
      fc.property(
        objects,
        fc.constantFrom('', ' ', '\t\r\n'),
        fc.integer({ min: 1, max: 40 }),
        (object, indent, length) => {
          const text = JSON.stringify(object, null, indent);
          const expected = Object.entries(JSON.parse(text)).flatMap(([key, member]) =>
            (Array.isArray(member) ? member : [member]).map((value) => ({ key, value })),
          );
          expect(split(text, length)).toEqual(expected);
        },
      ),
      { seed: 6 },
    );
  });

  it('takes a text with one character changed, added or dropped only if JSON.parse does', () => {
    const text = '{"a": 1, "b": [{"c": "x\\"]"}, [2]], "d": [], "e": {"f": [3]}}';
    for (let index = 0; index <= text.length; index += 1) {
      for (const character of ['', ...'{}[],:"\\ 7']) {
        for (const dropped of [0, 1]) {
          const changed = text.slice(0, index) + character + text.slice(index + dropped);
          expect(succeeds(() => split(changed, 5)))
            .withContext(changed)
            .toBe(succeeds(() => JSON.parse(changed)));
        }
      }
    }
  });

  it('refuses an endless value before it fills the memory', () => {
    const splitter = new JsonSplitter();
    splitter.push('{"entries": ["');
    expect(() => {
      for (let megabytes = 0; megabytes < 40; megabytes += 1) splitter.push('x'.repeat(2 ** 20));
    }).toThrowError(/damaged near "entries"/);
  });
});
