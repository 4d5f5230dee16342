import { frameBetween, rangeOf } from './time-frame';

describe('rangeOf', () => {
  it('counts a preset back from today', () => {
    expect(rangeOf('1m', '2026-03-31')).toEqual({ from: '2026-02-28', to: '2026-03-31' });
    expect(rangeOf('all', '2026-03-31')).toEqual({ from: null, to: '2026-03-31' });
  });

  it('reads free dates', () => {
    expect(rangeOf(frameBetween('2025-01-01', '2025-01-01'), '2026-03-31')).toEqual({
      from: '2025-01-01',
      to: '2025-01-01',
    });
  });

  it('refuses nonsense from a URL', () => {
    for (const frame of ['', '2w', '2025-01-01', '2025-02-30_2025-03-01', '2025-03-01_2025-01-01']) {
      expect(rangeOf(frame, '2026-03-31')).withContext(frame).toBeNull();
    }
  });
});
