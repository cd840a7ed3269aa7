import { copyOf, evenIndices, median, zeros } from './numerics/vectors';

/** Finite observations in ascending order of time. A time may repeat: those are replicates. */
export interface Series {
  readonly times: readonly number[];
  readonly values: readonly number[];
  /** The standard deviation of each value, where they differ. A fit gives each the weight 1/sd². */
  readonly sd?: readonly number[];
}

export interface Observation {
  readonly time: number;
  readonly value: number;
}

/** Orders observations by time; replicates keep their order. */
export function sortedSeries(times: readonly number[], values: readonly number[]): Series {
  if (times.every((time, i) => i === 0 || times[i - 1] <= time)) return { times, values };
  const order = times.map((_, i) => i).sort((a, b) => times[a] - times[b] || a - b);
  return { times: order.map((i) => times[i]), values: order.map((i) => values[i]) };
}

/** The observations of several series as one. */
export function pool(members: readonly Series[]): Series {
  return sortedSeries(
    members.flatMap(({ times }) => times),
    members.flatMap(({ values }) => values),
  );
}

/** The same observations, in arrays of the one kind that the inner loops are compiled for. */
export function copyOfSeries({ times, values, sd }: Series): Series {
  return { times: copyOf(times), values: copyOf(values), sd };
}

/** The observations from index `from` up to, but not including, `to`. */
export function sliceSeries({ times, values }: Series, from: number, to?: number): Series {
  return { times: times.slice(from, to), values: values.slice(from, to) };
}

export function countDistinctTimes({ times }: Series): number {
  let count = Math.min(times.length, 1);
  for (let i = 1; i < times.length; i++) if (times[i] !== times[i - 1]) count++;
  return count;
}

/** The median time between different times, within each of the `groups`. */
export function medianStep(groups: readonly Series[]): number {
  const steps = zeros(0);
  for (const { times } of groups)
    for (let i = 1; i < times.length; i++) if (times[i] > times[i - 1]) steps.push(times[i] - times[i - 1]);
  return median(steps);
}

/** One observation a time: the mean of its replicates, with the standard deviation of that mean. */
export function averageReplicates(series: Series): Series {
  if (countDistinctTimes(series) === series.times.length) return series;
  const times: number[] = [];
  const values: number[] = [];
  const sd: number[] = [];
  for (let first = 0, next = 0; first < series.times.length; first = next) {
    let total = 0;
    while (series.times[next] === series.times[first]) total += series.values[next++];
    times.push(series.times[first]);
    values.push(total / (next - first));
    if (series.sd) sd.push(series.sd.slice(first, next).reduce((a, b) => Math.hypot(a, b)) / (next - first));
  }
  return { times, values, ...(series.sd && { sd }) };
}

/** The observations that have a logarithm. */
export function positivePart(series: Series): Series {
  return selectObservations(series, (i) => series.values[i] > 0);
}

/** The observations whose index passes the test. */
export function selectObservations({ times, values, sd }: Series, keeps: (index: number) => boolean): Series {
  const kept = (numbers: readonly number[]): number[] => numbers.filter((_, i) => keeps(i));
  return { times: kept(times), values: kept(values), ...(sd && { sd: kept(sd) }) };
}

/** At most `most` observations, evenly spread from the first to the one at `end`. */
export function thinned({ times, values }: Series, most: number, end = times.length - 1): Series {
  const kept = evenIndices(0, end, most);
  return { times: kept.map((i) => times[i]), values: kept.map((i) => values[i]) };
}
