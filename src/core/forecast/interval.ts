// How far a method's forecasts may be off, judged by how far they were off in the series' own past.
import { criticalT } from '../numerics/statistics/student';
import { last, sum } from '../numerics/vectors';
import type { History } from './history';
import { fail } from './failures';
import { type Roughness, roughnessOf, withoutJump } from './roughness';
import { differences } from './sequences';
import { smoothingError } from './theta';
import { INTERVAL_TUNING, PATH_TUNING } from './tuning';
import { DEFAULT_LEVEL, type Forecast, type Path } from './types';

/** Forecast errors have heavy tails, like Student's distribution with this many degrees of freedom. */
const TAIL_DEGREES = 3;

/** A method's errors on a series' own past, and what else of that past sets the margins. */
export interface TrackRecord {
  readonly history: History;
  /** From each earlier origin, oldest first: the absolute log errors at all the later ones. */
  readonly tests: readonly (readonly { readonly error: number; readonly horizon: number }[])[];
  readonly roughness: Roughness;
  /** Exponential smoothing's standard error, in the unit of size, at a distance in time. */
  noiseAt(horizon: number): number;
  /** ln(last size / first size). */
  readonly rise: number;
  readonly hasFallen: boolean;
  /** What the last step lost, if it was a jump: no later observation has confirmed it. */
  readonly suddenLoss: number;
}

/** `paths` are one method's forecasts from each origin of the history. */
export function trackRecordOf(history: History, paths: readonly Path[]): TrackRecord {
  const { times, values, origins } = history;
  const before = values.length - 2;
  const endsInJumpDown = withoutJump(history, PATH_TUNING).values[before] < values[before];
  return {
    history,
    tests: origins.slice(0, -1).map((origin, k) =>
      origins.slice(k + 1).map((target) => ({
        error: history.errorAt(paths[k], target),
        horizon: times[target] - times[origin],
      })),
    ),
    roughness: roughnessOf(history, history.offset, PATH_TUNING),
    noiseAt: smoothingError(history, history.offset),
    rise: history.logRatio(last(values), values[0]),
    hasFallen: differences(values).some((change) => change < 0),
    suddenLoss: endsInJumpDown ? values[before] - last(values) : 0,
  };
}

/** A size without its interval. */
export interface PointForecast {
  readonly time: number;
  readonly size: number;
  /** The distance in time to the nearest observation. */
  readonly horizon: number;
  /** How much of the present size the forecast has lost by then. */
  readonly fall: number;
  /** For a fitted curve: its log distance from the last observation, and its widest from the straight line so far. */
  readonly curve?: { readonly lastError: number; readonly departure: number };
  /** Whether the method turns to smoothing on a rough series, so that the margin for noise covers that share. */
  readonly smooths?: boolean;
}

/**
 * Two margins add in quadrature. One is a ratio, for a wrong course: the method's past errors, the usual change of
 * slope and a surprise. The other is a difference, for noise. The bounds are NaN where the record holds no test.
 */
export function intervalsFrom(
  record: TrackRecord,
  tuning = INTERVAL_TUNING,
): (point: PointForecast, level?: number) => Forecast {
  const { history, roughness } = record;
  const recentWeight = 1 - roughness.thetaWeight;
  const lastStep = last(differences(history.times.slice(-2)));
  const errorPerReach = discountedMean(
    record.tests.map((tests) =>
      tests.map(({ error, horizon }) => error / reachOf(horizon, history.span, tuning)),
    ),
    tuning.memory,
  );
  // Three or four observations say little of their noise, and Student's t then asks for more.
  const noiseErrors = roughness.thetaWeight * Math.max(tuning.noise, criticalT(history.times.length - 1));

  return ({ time, size, horizon, fall, curve, smooths }, level) => {
    const stretch = stretchTo(level);
    const reach = reachOf(horizon, history.span, tuning);
    const pastErrors =
      tuning.errors * (smooths ? recentWeight : 1) * Math.hypot(errorPerReach * reach, curve?.lastError ?? 0);
    const foreseen = Math.hypot(
      pastErrors,
      recentWeight * roughness.slopeChange * horizon,
      curve?.departure ?? 0,
    );
    const surprise = tuning.surprise * reach;
    // asinh leaves a small margin as it is, and keeps a large one from growing exponentially.
    const ratioMargin = (unforeseen: number): number =>
      Math.asinh(stretch * Math.hypot(foreseen, unforeseen));

    // A fall often stops, and a sudden one may be a miscount. What has multiplied may do so again.
    const regained = (loss: number): number => size + loss * Math.min(stretch, 1);
    const top = Math.max(
      history.scaled(regained(fall), ratioMargin(surprise * Math.max(record.rise, 1))),
      regained(record.suddenLoss * Math.min(horizon / lastStep, 1)),
    );
    // Past errors can take away the growth of a series that has never fallen, but only a surprise takes more.
    const floor =
      record.hasFallen || curve ? 0 : Math.min(size, last(history.values)) * Math.exp(-stretch * surprise);
    const bottom = Math.max(history.scaled(size, -ratioMargin(surprise)), floor);

    // A rule that starts from the last observation carries its noise too.
    const noise = stretch * noiseErrors * record.noiseAt(horizon) * (smooths || curve ? 1 : Math.SQRT2);
    const beyond = (end: number): number => (size < Infinity ? Math.hypot(end - size, noise) : 0);
    return { time, size, lower: Math.max(size - beyond(bottom), 0), upper: size + beyond(top) };
  };
}

/** An error at `horizon`, over one at a horizon as long as the history's `span`. */
export function reachOf(horizon: number, span: number, tuning = INTERVAL_TUNING): number {
  return (horizon / span) ** tuning.errorGrowth;
}

const USUAL_T = criticalT(TAIL_DEGREES, DEFAULT_LEVEL);

/** The margin at `level`, as a multiple of the one at 95%. */
export function stretchTo(level = DEFAULT_LEVEL): number {
  if (!(level > 0 && level < 1)) fail({ code: 'level-out-of-range', level });
  return level === DEFAULT_LEVEL ? 1 : criticalT(TAIL_DEGREES, level) / USUAL_T;
}

function discountedMean(groups: readonly (readonly number[])[], memory: number): number {
  let [total, count] = [0, 0];
  for (const group of groups) {
    total = memory * total + sum(group);
    count = memory * count + group.length;
  }
  return total / count;
}
