// The path of a rough series: the Theta method of Assimakopoulos and Nikolopoulos (2000). Hyndman and Billah (2003)
// showed it to be exponential smoothing with a drift of half the slope of the least-squares line.
import type { Series } from '../series';
import { fitLine } from '../numerics/statistics/regression';
import { evenlySpaced, last, lowestBy } from '../numerics/vectors';
import { leavingFrom } from './baselines';
import type { Path } from './types';

const SMOOTHINGS = evenlySpaced([1, 0.1], 10);

interface Smoothed {
  readonly level: number;
  /** The weight that each new value has in the level. */
  readonly smoothing: number;
  /** The sum of the squared errors one step ahead. */
  readonly squares: number;
}

/** Simple exponential smoothing. An error at a size under `present` counts as it would at that size. */
function smoothedBy(values: readonly number[], smoothing: number, present = 0, offset = 0): Smoothed {
  // Dividing by the sum of the weights so far spares the level a starting value.
  let [level, weights, squares] = [values[0], 1, 0];
  for (let i = 1; i < values.length; i++) {
    const size = Math.max(values[i], level);
    const scale = present > 0 && size < present ? (present + offset) / (size + offset) : 1;
    squares += (scale * (values[i] - level)) ** 2;
    weights = 1 + (1 - smoothing) * weights;
    level += (values[i] - level) / weights;
  }
  return { level, smoothing, squares };
}

/** With the weight that forecast the next value best. */
function smoothed(values: readonly number[]): Smoothed {
  return lowestBy(
    SMOOTHINGS.map((smoothing) => smoothedBy(values, smoothing)),
    ({ squares }) => squares,
  );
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
  const { level, smoothing } = smoothed(values);
  // Noise grows with the size, so an error from a smaller past is scaled up to the present level.
  const error = Math.sqrt(smoothedBy(values, smoothing, level, offset).squares / (values.length - 1));
  const step = (last(times) - times[0]) / (times.length - 1);
  return (horizon) => {
    const steps = horizon / step;
    return error * Math.sqrt(steps < 1 ? steps : 1 + (steps - 1) * smoothing ** 2);
  };
}
