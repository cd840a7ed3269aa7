// Many areas forecast together. Each keeps most of the median area's growth rate, and as much of its own lead or lag
// as such differences have persisted in the table. Where little persisted, that is averaged with shares of the total.
import { averageReplicates, type Series, sliceSeries } from '../../series';
import { last, median, sum } from '../../numerics/vectors';
import { straightLine } from '../baselines';
import { reachOf, stretchTo } from '../interval';
import { fail } from '../failures';
import { firstAfter } from '../sequences';
import { INTERVAL_TUNING, REGION_TUNING, type RegionTuning } from '../tuning';
import type { Forecast } from '../types';
import { type Persistence, persistenceOf, Rates } from './persistence';
import { sharedOut } from './shares';

/** In the typical error, the spread of the last rates counts as this many tested areas. */
const PRIOR_AREAS = 4;
/** An area within this share of the sum of all the others, at its last two times, is their total. */
const TOTAL_TOLERANCE = 1e-3;

export class Region {
  /** One size a time, none below zero. An area may have no observation. */
  readonly areas: readonly Series[];
  /** Every time at which some area was counted. */
  readonly times: readonly number[];
  readonly persistence: Persistence;
  /** How many areas the persistence was learned from. With only two times there are none. */
  readonly tested: number;
  /** The index of the area that is the sum of the others, such as a state's own row, or -1. */
  readonly totalIndex: number;
  /** The growth rate that each area is expected to have. */
  private readonly nextRates: readonly number[];
  /** The 95% margin of each of those rates. */
  private readonly rateMargins: readonly number[];
  /** The indices of the areas that have a growth rate up to the last time, without their total. */
  private readonly current: readonly number[];

  constructor(
    table: readonly Series[],
    private readonly tuning: RegionTuning = REGION_TUNING,
  ) {
    this.areas = table
      .map(averageReplicates)
      .map(({ times, values }) => ({ times, values: values.map((value) => Math.max(value, 0)) }));
    this.times = [...new Set(this.areas.flatMap(({ times }) => times))].sort((a, b) => a - b);
    const [lastRates, olderRates] = [1, 2].map((back) =>
      this.areas.map((area) => rateOf(area, area.times.length - back - 1, area.times.length - back)),
    );
    if (lastRates.every((rate) => rate === undefined)) fail({ code: 'no-growth-rates' });
    this.totalIndex = indexOfTotal(this.areas);
    const isPart = (_: unknown, i: number): boolean => i !== this.totalIndex;
    const [rates, older] = [lastRates, olderRates].map((all) => new Rates(all.filter(isPart), tuning));
    this.current = this.areas.flatMap(({ times }, i) =>
      i !== this.totalIndex && lastRates[i] !== undefined && last(times) === last(this.times) ? i : [],
    );

    // The last step of a table of censuses, or the last quarter of a denser one.
    const origin = this.times[this.times.length - 1 - Math.max((this.times.length - 1) >> 2, 1)];
    const { earlier, later } = ratesAround(this.areas.filter(isPart), origin);
    this.tested = earlier.length;
    this.persistence = persistenceOf(earlier, later, tuning);
    const expected = new Rates(earlier, tuning).nextRate(this.persistence);
    const errors = earlier.map((rate, i) => Math.abs(later[i] - expected(rate)));
    const testedError = errors.length > 0 ? errors.length * median(errors) : 0;
    const rateError = (testedError + PRIOR_AREAS * rates.spread) / (errors.length + PRIOR_AREAS);
    // An area's lead or lag may vanish, or double.
    this.rateMargins = lastRates.map((rate = rates.median) =>
      Math.hypot(tuning.errors * rateError, rate - rates.median),
    );

    const [nextRate, olderShare] = [
      rates.nextRate(this.persistence),
      tuning.olderPersistence * (1 - this.persistence.lead),
    ];
    this.nextRates = lastRates.map(
      (rate, i) => nextRate(rate) + olderShare * older.boundedDistance(olderRates[i]),
    );
  }

  /** A forecast for each area, all NaN for one with no count by `time`. With a `total`, they are scaled to it. */
  forecastAt(time: number, total?: number, level?: number): Forecast[] {
    const stretch = stretchTo(level);
    const span = last(this.times) - this.times[0];
    const forecasts = this.pointsAt(time).map(({ size, horizon }, i) => {
      const surprise = INTERVAL_TUNING.surprise * reachOf(horizon, span);
      const ratio = Math.exp(Math.asinh(stretch * Math.hypot(horizon * this.rateMargins[i], surprise)));
      return { time, size, lower: size / ratio, upper: size * ratio };
    });
    const unscaled = this.sumOf(forecasts.map(({ size }) => size));
    if (total !== undefined && !(total > 0 && unscaled > 0 && unscaled < Infinity))
      fail({ code: 'total-out-of-reach', total, time });
    return forecasts.map((forecast, i) => {
      const factor = (total ?? unscaled) / (i === this.totalIndex ? forecast.size : unscaled);
      const { size, lower, upper } = forecast;
      return Number.isFinite(factor)
        ? { time, size: size * factor, lower: lower * factor, upper: upper * factor }
        : forecast;
    });
  }

  /** The sum of one size an area, without those that are NaN or the total of the others. */
  sumOf(sizes: readonly number[]): number {
    return sum(sizes.filter((size, i) => i !== this.totalIndex && !Number.isNaN(size)));
  }

  private pointsAt(time: number): AreaPoint[] {
    const points = this.areas.map((area, i) => pointOf(area, time, this.nextRates[i], this.tuning));
    if (!(time > last(this.times))) return points;
    const total = sum(this.current.map((i) => points[i].size));
    const shared = sharedOut(
      this.current.map((i) => this.areas[i]),
      time,
      total,
    );
    const weight = this.tuning.sharesWeight * (1 - this.persistence.lead);
    this.current.forEach((i, k) => {
      points[i] = { ...points[i], size: (1 - weight) * points[i].size + weight * shared[k] };
    });
    return points;
  }
}

interface AreaPoint {
  readonly size: number;
  /** The distance in time to the nearest count. */
  readonly horizon: number;
}

function pointOf(area: Series, time: number, rate: number, { linearity }: RegionTuning): AreaPoint {
  const { times, values } = area;
  if (!(time >= times[0])) return { size: NaN, horizon: NaN };
  if (time < last(times)) {
    const next = firstAfter(times, time);
    return {
      size: straightLine(area, next)(time),
      horizon: Math.min(times[next] - time, time - times[next - 1]),
    };
  }
  const horizon = time - last(times);
  // A decline divides by the factor that a rise multiplies by, so it never ends at zero.
  const factor = (1 + linearity * Math.abs(rate) * horizon) ** (1 / linearity);
  return { size: last(values) * factor ** Math.sign(rate), horizon };
}

/** The exponential rate between two observations, where both exist and are above zero. */
function rateOf({ times, values }: Series, from: number, to: number): number | undefined {
  if (!(values[from] > 0 && values[to] > 0)) return undefined;
  return Math.log(values[to] / values[from]) / (times[to] - times[from]);
}

/** Each area's rate in its last step up to `origin`, and from there to its last count. */
function ratesAround(areas: readonly Series[], origin: number): { earlier: number[]; later: number[] } {
  const [earlier, later]: number[][] = [[], []];
  for (const area of areas) {
    if (!(last(area.times) > origin)) continue;
    const index = firstAfter(area.times, origin) - 1;
    const [before, after] = [rateOf(area, index - 1, index), rateOf(area, index, area.times.length - 1)];
    if (before === undefined || after === undefined) continue;
    earlier.push(before);
    later.push(after);
  }
  return { earlier, later };
}

function indexOfTotal(areas: readonly Series[]): number {
  const sizes = areas.map(({ values }) => last(values) ?? 0);
  const index = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
  const { times, values } = sliceSeries(areas[index], -2);
  const addsUp = times.every((time, k) => {
    const all = sum(areas.map((area) => area.values[area.times.indexOf(time)] ?? 0));
    return Math.abs(all - 2 * values[k]) <= TOTAL_TOLERANCE * values[k];
  });
  const parts = sizes.filter((size) => size > 0).length - 1;
  return parts >= 2 && addsUp ? index : -1;
}
