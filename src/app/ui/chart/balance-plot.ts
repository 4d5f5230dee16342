import type { BalancePoint } from '@contract/book';
import type { IsoDate } from '@contract/dates';
import type { Money } from '@contract/money';
import uPlot from 'uplot';
import type { DayStyle } from '../format/day-format';
import type { ForecastPoint } from './forecast-point';

const DAY_SECONDS = 86_400;
const MONTH_SECONDS = 30 * DAY_SECONDS;
// uPlot takes multiples of 30 and 365 days for calendar months and years.
const TICK_STEPS = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825, 3650, 18_250, 36_500].map(
  (days) => days * DAY_SECONDS,
);
const FONT = '11.5px Inter, system-ui, sans-serif';
const LABEL_CHARACTER_WIDTH = 7;
const [BAND_TOP, BAND_BOTTOM] = [3, 4];

export interface PlotSetting {
  /** The value of a CSS custom property: a canvas cannot refer to one. */
  readonly color: (token: string) => string;
  readonly writeAmount: (amount: Money) => string;
  readonly writeDate: (date: IsoDate, style: DayStyle) => string;
  readonly onPointer: (at: { index: number; left: number } | null) => void;
}

/** Rows of times, balances, forecasts, and the band's top and bottom. What lies ahead sets out from the last balance. */
export function plotData(
  points: readonly BalancePoint[],
  forecast: readonly ForecastPoint[],
): uPlot.AlignedData {
  const all: ForecastPoint[] = [...points, ...forecast];
  const firstForecast = forecast.length > 0 ? points.length - 1 : Infinity;
  const ahead = (valueOf: (point: ForecastPoint) => Money): (Money | null)[] =>
    all.map((point, index) => (index >= firstForecast ? valueOf(point) : null));
  return [
    all.map(({ date }) => Date.parse(date) / 1000),
    all.map(({ balance }, index) => (index < points.length ? balance : null)),
    ahead(({ balance }) => balance),
    ahead(({ balance, high }) => high ?? balance),
    ahead(({ balance, low }) => low ?? balance),
  ];
}

/** A single day is shown at the end of a week. */
export function timeRange(times: readonly number[]): [number, number] {
  const [first = 0, last = first] = [times[0], times.at(-1)];
  return [first === last ? first - 7 * DAY_SECONDS : first, last];
}

/** Leaves air above and below the line, without suggesting a change of sign that never happened. */
export function balanceRange(lowest: Money, highest: Money): [number, number] {
  const air = Math.max((highest - lowest) * 0.12, Math.abs(highest) * 0.01, 400);
  return [
    lowest >= 0 ? Math.max(0, lowest - air) : lowest - air,
    highest <= 0 && lowest < 0 ? Math.min(0, highest + air) : highest + air,
  ];
}

function axes({ color, writeAmount, writeDate }: PlotSetting): uPlot.Axis[] {
  const common = { font: FONT, stroke: color('--text-muted'), ticks: { show: false }, gap: 8 };
  const dateOf = (seconds: number): IsoDate => new Date(seconds * 1000).toISOString().slice(0, 10);
  return [
    {
      ...common,
      size: 26,
      space: 76,
      incrs: TICK_STEPS,
      grid: { show: false },
      values: (_plot, ticks, _axis, _space, step) =>
        ticks.map((tick) => writeDate(dateOf(tick), step < MONTH_SECONDS ? 'short' : 'month')),
    },
    {
      ...common,
      space: 24,
      grid: { stroke: color('--border'), width: 1 },
      values: (_plot, ticks) => ticks.map((tick) => writeAmount(Math.round(tick))),
      size: (_plot, labels: string[] | null) =>
        14 + LABEL_CHARACTER_WIDTH * Math.max(0, ...(labels ?? []).map(({ length }) => length)),
    },
  ];
}

export function plotOptions(setting: PlotSetting): Omit<uPlot.Options, 'width' | 'height'> {
  const stroke = setting.color('--chart-1');
  const line = { stroke, width: 1.75, paths: uPlot.paths.stepped?.({ align: 1 }) };
  const bandEdge = { ...line, stroke: 'transparent', points: { show: false } };
  const wash = ({ ctx, bbox }: uPlot): CanvasGradient => {
    const gradient = ctx.createLinearGradient(0, bbox.top, 0, bbox.top + bbox.height);
    gradient.addColorStop(0, `${stroke}33`);
    gradient.addColorStop(1, `${stroke}08`);
    return gradient;
  };
  return {
    padding: [8, 24, 0, 0],
    legend: { show: false },
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
    cursor: {
      y: false,
      drag: { x: false, y: false },
      points: { size: (_plot, series) => (series < BAND_TOP ? 8 : 0), fill: stroke },
    },
    scales: {
      // Left to itself, uPlot would run the axis of a single point a thousand days ahead.
      x: { range: ({ data: [times] }) => timeRange([...times]) },
      y: { range: (_plot, lowest, highest) => balanceRange(lowest, highest) },
    },
    axes: axes(setting),
    series: [
      {},
      {
        ...line,
        fill: wash,
        points: {
          show: true,
          size: 7,
          fill: stroke,
          filter: ({ data }) => [data[1]?.findLastIndex((balance) => balance !== null) ?? 0],
        },
      },
      { ...line, dash: [4 * devicePixelRatio, 3 * devicePixelRatio], points: { show: false } },
      bandEdge,
      bandEdge,
    ],
    bands: [{ series: [BAND_TOP, BAND_BOTTOM], fill: `${stroke}24` }],
    hooks: {
      setCursor: [
        ({ cursor: { idx, left = 0 }, over }) =>
          setting.onPointer(typeof idx === 'number' ? { index: idx, left: over.offsetLeft + left } : null),
      ],
    },
  };
}
