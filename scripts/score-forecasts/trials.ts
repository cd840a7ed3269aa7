// The forecasts that are scored: every kind of series, cut at many origins.
import { History } from '../../src/core/forecast/history';
import type { Series } from '../../src/core/series';
import { evenIndices, last } from '../../src/core/numerics/vectors';
import { type Half, halfOf, type PublicSeries, type Source, type Sources } from './data';

export interface Case {
  /** That of its series. */
  readonly group: string;
  readonly past: Series;
  readonly target: number;
  readonly actual: number;
}

export interface Trial {
  /** The trials of one kind are reported together. */
  readonly kind: string;
  readonly cases: readonly Case[];
}

export interface Design {
  readonly kind: string;
  readonly source: Source;
  /** Every `step`-th observation up to an origin is known. */
  readonly step: number;
  /** Each is an origin and the time to forecast. */
  readonly cuts: readonly (readonly [number, number])[];
  /** It has too few series to split. */
  readonly isInSecondHalf?: true;
}

export function cutsOf(
  origins: readonly number[],
  horizons: readonly number[],
  end: number,
): [number, number][] {
  const cuts = origins.flatMap((origin) =>
    horizons.map((horizon): [number, number] => [origin, origin + horizon]),
  );
  return cuts.filter(([, target]) => target <= end);
}

const YEARS = cutsOf([1982, 1987, 1992, 1997, 2002, 2007, 2012], [10, 20], 2024);
const DAYS = cutsOf([70, 85, 100, 115, 125, 140], [14, 30], 160);
const HOURS = cutsOf([6, 10, 14, 20], [4, 10], 30);
// prettier-ignore
const CENSUSES = [[1970, 1980], [1980, 1991], [1980, 2000], [1991, 2000], [1991, 2010], [2000, 2010]] as const;

export const DESIGNS: readonly Design[] = [
  { kind: 'countries, yearly', source: 'countries', step: 1, cuts: YEARS },
  { kind: 'countries, every 5 years', source: 'countries', step: 5, cuts: YEARS },
  { kind: 'countries, every 10 years', source: 'countries', step: 10, cuts: YEARS },
  { kind: 'municipalities', source: 'municipalities', step: 1, cuts: CENSUSES },
  {
    kind: 'states',
    source: 'states',
    step: 1,
    cuts: [
      [2000, 2010],
      [2010, 2022],
    ],
    isInSecondHalf: true,
  },
  { kind: 'epidemics, daily', source: 'epidemics', step: 1, cuts: DAYS },
  { kind: 'epidemics, every 5 days', source: 'epidemics', step: 5, cuts: DAYS },
  { kind: 'cultures', source: 'cultures', step: 1, cuts: HOURS },
  { kind: 'cultures, another plate', source: 'wells', step: 1, cuts: HOURS, isInSecondHalf: true },
];

const FEWEST_POINTS = 3;

/** `most` caps the series of a trial. */
export function trialsOf(sources: Sources, design: Design, half: Half, most = Infinity): Trial[] {
  const { kind, source, step, cuts, isInSecondHalf } = design;
  const series = !isInSecondHalf ? halfOf(sources[source], half) : half === 'second' ? sources[source] : [];
  const trials = cuts.map(([origin, target]) => {
    const cases = series.flatMap((each) => caseOf(each, step, origin, target) ?? []);
    return {
      kind,
      cases: evenIndices(0, cases.length - 1, most).map((i) => cases[i]),
    };
  });
  return trials.filter(({ cases }) => cases.length > 0);
}

/** Undefined unless the series is above zero at both the origin and the target. */
export function caseOf(
  { times, values, group }: PublicSeries,
  step: number,
  origin: number,
  target: number,
): Case | undefined {
  const end = times.indexOf(origin);
  const known = (_: number, i: number): boolean => i <= end && (end - i) % step === 0;
  const past = { times: times.filter(known), values: values.filter(known) };
  const actual = values[times.indexOf(target)];
  return past.times.length >= FEWEST_POINTS && last(past.values) > 0 && actual > 0
    ? { group, past, target, actual }
    : undefined;
}

const histories = new Map<string, History>();

/** Cases with the same past share their fitted curves. */
export function historyOf({ past }: Case): History {
  const key = JSON.stringify(past);
  const history = histories.get(key) ?? new History(past);
  histories.set(key, history);
  return history;
}
