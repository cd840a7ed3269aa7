// How far the latest steps of a series can be trusted to go on.
import { type Series, sliceSeries } from '../series';
import { clamp, mean } from '../numerics/vectors';
import { differences, slopesOf } from './sequences';
import type { PathTuning } from './tuning';

export interface Roughness {
  /** The mean absolute change of slope in the latest steps, as a share of the size per time. */
  readonly slopeChange: number;
  /** That over the mean absolute slope: 0 for a straight line, √2 for a random walk and √3 for pure noise. */
  readonly ratio: number;
  /** The squared ratio over a random walk's, up to 1. So much of the latest steps is taken for noise. */
  readonly noiseShare: number;
  /** From 0 for a smooth series to 1 for a zigzag. */
  readonly thetaWeight: number;
}

export function roughnessOf(past: Series, offset: number, tuning: PathTuning): Roughness {
  const recent = sliceSeries(past, -tuning.recentSteps - 1);
  const slopes = slopesOf(recent);
  const sizes = slopes.map((_, i) => Math.max(recent.values[i], recent.values[i + 1]) + offset);
  const meanShare = (changes: readonly number[]): number =>
    mean(sizes.slice(-changes.length).map((size, i) => Math.abs(changes[i]) / size));
  const steepness = meanShare(slopes);
  const slopeChange = slopes.length > 1 && steepness > 0 ? meanShare(differences(slopes)) : 0;
  const ratio = slopeChange && slopeChange / steepness;
  const overRandomWalk = ratio ** 2 / 2;
  return {
    slopeChange,
    ratio,
    noiseShare: Math.min(overRandomWalk, 1),
    thetaWeight: Math.min(tuning.thetaWeight * overRandomWalk, 1),
  };
}

/**
 * A recent step far steeper than every other is a shift of level, such as a new border, and no trend. It is cut down
 * by moving the observations before it, which may thus go below zero.
 */
export function withoutJump(past: Series, { recentSteps, steepestStep }: PathTuning): Series {
  const { times, values } = past;
  const slopes = slopesOf(sliceSeries(past, -recentSteps - 1));
  if (slopes.length < 2) return past;
  const [steepest, second] = [...slopes].sort((a, b) => Math.abs(b) - Math.abs(a));
  const limit = steepestStep * Math.abs(second);
  const after = times.length - slopes.length + slopes.indexOf(steepest);
  const shift = (steepest - clamp(steepest, -limit, limit)) * (times[after] - times[after - 1]);
  return { times, values: values.map((value, i) => (i < after ? value + shift : value)) };
}
