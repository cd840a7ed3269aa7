// The demographers' CSP-VSG (Wilson 2016): the mean of a constant share of the population and a variable share of growth.
import type { Series } from '../../series';
import { sum } from '../../numerics/vectors';
import { BASELINE_METHODS } from '../baselines';

interface AreaGrowth {
  readonly size: number;
  readonly change: number;
}

/** A gain goes on as a straight line, and a loss at a constant rate. */
function growthOf(area: Series, time: number): AreaGrowth {
  const [before, size] = area.values.slice(-2);
  const { pathFrom } = BASELINE_METHODS[size > before ? 'arithmetic' : 'geometric'];
  return { size, change: pathFrom(area, area.times.length - 1)(time) - size };
}

/** Shares out the `total` at a later `time`, among areas whose last two counts are above zero. */
export function sharedOut(counted: readonly Series[], time: number, total: number): number[] {
  const areas = counted.map((area) => growthOf(area, time));
  const present = sum(areas.map(({ size }) => size));
  const changes = areas.map(({ change }) => change);
  // The plus-minus adjustment: each change takes a part of the difference from the total, by its own size.
  const adjustment = (total - present - sum(changes)) / sum(changes.map(Math.abs));
  return areas.map(({ size, change }) => {
    const byGrowth = change === 0 ? size : Math.max(size + change + adjustment * Math.abs(change), 0);
    return ((size * total) / present + byGrowth) / 2;
  });
}
