import { axisFor } from './axis';

describe('the axis of a bar chart', () => {
  it('takes in zero and every amount, in round steps', () => {
    expect(axisFor([342_000, 80_000]).ticks).toEqual([0, 100_000, 200_000, 300_000, 400_000]);
    expect(axisFor([-30, 60]).ticks).toEqual([-40, -20, 0, 20, 40, 60]);
  });

  it('has a height even with nothing to show', () => {
    expect(axisFor([0]).ticks).toEqual([0, 1]);
  });

  it('measures from the top', () => {
    const axis = axisFor([-30, 60]);
    expect([60, 0, -40].map((amount) => axis.depthOf(amount))).toEqual([0, 60, 100]);
  });
});
