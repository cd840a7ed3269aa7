// The path of a rough series: the Theta method of Assimakopoulos and Nikolopoulos (2000). Hyndman and Billah (2003)
// showed it to be exponential smoothing with a drift of half the slope of the least-squares line.
import type { Series } from '../series';
import { fitLine } from '../numerics/statistics/regression';
import { dot, evenlySpaced, last, lowestBy } from '../numerics/vectors';
import { leavingFrom } from './baselines';
import type { Path } from './types';

const SMOOTHINGS = evenlySpaced([1, 0.1], 10);

interface Smoothed {
  readonly level: number;
  /** The weight that each new value has in the level. */
  readonly smoothing: number;
  /** At each value after the first, one step ahead. */
  readonly errors: readonly number[];
}

/** Simple exponential smoothing, with the weight that forecast the next value best. */
function smoothed(values: readonly number[]): Smoothed {
  const candidates = SMOOTHINGS.map((smoothing) => {
    // Dividing by the sum of the weights so far spares the level a starting value.
    let [level, weights] = [values[0], 1];
    const errors: number[] = [];
    for (let i = 1; i < values.length; i++) {
      errors.push(values[i] - level);
      weights = 1 + (1 - smoothing) * weights;
      level += (values[i] - level) / weights;
    }
    return { level, smoothing, errors };
  });
  return lowestBy(candidates, ({ errors }) => dot(errors, errors));
}

/** Half the long-run rise, but no more than the `lateSlope`. Rough series that have fallen mostly level off. */
export function driftOf({ times, values }: Series, lateSlope: number): number {
  return Math.max(Math.min(fitLine(times, values).slope / 2, lateSlope), 0);
}

export function thetaPath(past: Series, drift: number): Path {
  const { times, values } = past;
  const now = last(times);
  const level = Math.max(smoothed(values.map((value, i) => value + drift * (now - times[i]))).level, 0);
  return leavingFrom(past, (time) => level + drift * (time - now));
}

/** The standard error of exponential smoothing: σ·√(1 + (h − 1)α²) at h steps, growing from 0 within the first. */
export function smoothingError({ times, values }: Series, offset: number): (horizon: number) => number {
  const { level, smoothing, errors } = smoothed(values);
  // Noise grows with the size, so an error from a smaller past is scaled up to the present level.
  const scaled = errors.map((error, i) => {
    const size = Math.max(values[i + 1], values[i + 1] - error);
    return size < level ? (error * (level + offset)) / (size + offset) : error;
  });
  const error = Math.sqrt(dot(scaled, scaled) / scaled.length);
  const step = (last(times) - times[0]) / (times.length - 1);
  return (horizon) => {
    const steps = horizon / step;
    return error * Math.sqrt(steps < 1 ? steps : 1 + (steps - 1) * smoothing ** 2);
  };
}
