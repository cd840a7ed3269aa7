import { type Series, sliceSeries } from '../series';

/** Each value less the one before it. */
export function differences(values: readonly number[]): number[] {
  return values.slice(1).map((value, i) => value - values[i]);
}

/** The slope of each step, in size per time. */
export function slopesOf({ times, values }: Series): number[] {
  return differences(values).map((change, i) => change / (times[i + 1] - times[i]));
}

/** The last `share` of a series' steps, and one at least. */
export function lastPartOf(series: Series, share: number): Series {
  return sliceSeries(series, -Math.max(Math.floor(share * (series.times.length - 1)), 1) - 1);
}

/** The index of the first of the ascending `times` that is after `time`, or of the last if none is. */
export function firstAfter(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] > time) high = middle;
    else low = middle + 1;
  }
  return low;
}
