// The path of a smooth series: the planner's straight line, bent a little where the latest steps are steady.
import { sizeAt } from '../models/curve';
import { type Series, sliceSeries } from '../series';
import { clamp, last } from '../numerics/vectors';
import { afterChange } from './baselines';
import type { History } from './history';
import type { Roughness } from './roughness';
import { slopesOf } from './sequences';
import type { PathTuning } from './tuning';
import type { Path } from './types';

/** A logistic with no ceiling is an exponential, which would soon outweigh every other term. */
const STEEPEST_BEND = 10;
/** A change smaller than this share of a size is rounding. */
const ROUNDING = 1e-10;

/** The fitted logistic's mean slope from an origin to a time, over its slope in the step before. */
type Bend = (time: number) => number;

/** It is 1 where there is no curve, or only a flat one. */
export function bendAt(history: History, origin: number): Bend {
  const curve = history.curveAt('logistic', origin);
  if (!curve) return () => 1;
  const [before, now] = [history.times[origin - 1], history.times[origin]];
  const size = sizeAt(curve, now);
  const lastChange = size - sizeAt(curve, before);
  if (!(Math.abs(lastChange) > ROUNDING * size)) return () => 1;
  return (time) =>
    clamp(((sizeAt(curve, time) - size) / lastChange) * ((now - before) / (time - now)), 0, STEEPEST_BEND);
}

interface RecentCourse {
  readonly roughness: Roughness;
  readonly lateSlope: number;
  readonly bend: Bend;
}

/** The last slope, moved toward the `lateSlope` as far as the series is rough. A steady one changes once more. */
export function recentGrowthPath(
  past: Series,
  { roughness, lateSlope, bend }: RecentCourse,
  tuning: PathTuning,
): Path {
  const [now, size] = [last(past.times), last(past.values)];
  const slopes = slopesOf(sliceSeries(past, -3));
  const [before, latest] = [slopes[0], last(slopes)];
  const [steadiness, smoothness] = [steadinessOf(before, latest), 1 - roughness.noiseShare];
  const trust = smoothness * steadiness ** tuning.steadinessPower;
  const expected = smoothness * latest + (1 - smoothness) * lateSlope + trust * (latest - before);
  // A sudden fall, as in a war or the loss of a district, seldom goes on.
  const slope = expected < 0 ? (expected * steadiness) / (1 + roughness.ratio) : expected;
  return (time) =>
    time === now
      ? size
      : afterChange(size, slope * (time - now) * (1 + tuning.bend * trust * (bend(time) - 1)));
}

/** 1 where a slope repeats the one before it, and near 0 where it is lost in their difference. */
function steadinessOf(before: number, slope: number): number {
  return slope === before ? 1 : Math.abs(slope) / (Math.abs(slope) + Math.abs(slope - before));
}
