// How much of an area's lead over the median growth rate, or of its lag behind it, went on in the table's own past.
import { solveSymmetric } from '../../numerics/cholesky';
import { clamp, dot, median } from '../../numerics/vectors';
import type { RegionTuning } from '../tuning';

export interface Persistence {
  readonly lead: number;
  readonly lag: number;
}

/** The growth rates of all areas in one period. */
export class Rates {
  readonly median: number;
  /** The median distance from it. */
  readonly spread: number;

  constructor(
    allRates: readonly (number | undefined)[],
    private readonly tuning: RegionTuning,
  ) {
    const rates = allRates.filter((rate) => rate !== undefined);
    this.median = rates.length > 0 ? median(rates) : 0;
    this.spread = rates.length > 0 ? median(rates.map((rate) => Math.abs(rate - this.median))) : 0;
  }

  /** One of the two is zero. A long lag is cut short, since it is usually a change of borders. */
  leadAndLag(rate: number): [number, number] {
    return rate >= this.median ? [rate - this.median, 0] : [0, this.boundedDistance(rate)];
  }

  /** The distance from the median, kept within `longestLag` spreads. */
  boundedDistance(rate = this.median): number {
    const longest = this.tuning.longestLag * this.spread;
    return clamp(rate - this.median, -longest, longest);
  }

  /** The rate to expect next, from an area's rate in this period. */
  nextRate({ lead, lag }: Persistence): (rate?: number) => number {
    const typical = Math.max(1 - this.tuning.medianFading * (1 - lead), 0) * this.median;
    return (rate = this.median) => typical + dot([lead, lag], this.leadAndLag(rate));
  }
}

/** The standard deviation of the belief in the tuning's persistences, which a small table keeps close to. */
const PRIOR_SD = 0.25;
/** A normal distribution's standard deviation, in median deviations. */
const SD_PER_MEDIAN = 1.48;
const ROUNDS = 15;

/**
 * Regresses each area's `later` rate on its `earlier` lead and lag. Cauchy weights keep areas that were split or
 * merged from deciding it.
 */
export function persistenceOf(
  earlier: readonly number[],
  later: readonly number[],
  tuning: RegionTuning,
): Persistence {
  const prior = [0, tuning.leadPersistence, tuning.lagPersistence];
  const rates = new Rates(earlier, tuning);
  const rows = earlier.map((rate) => [1, ...rates.leadAndLag(rate)]);
  let coefficients = [new Rates(later, tuning).median, prior[1], prior[2]];
  for (let round = 0; round < ROUNDS && rows.length > prior.length; round++) {
    const residuals = rows.map((row, i) => later[i] - dot(row, coefficients));
    const variance = (SD_PER_MEDIAN * median(residuals.map(Math.abs))) ** 2;
    if (variance === 0) break;
    const precision = variance / PRIOR_SD ** 2;
    const gram = [0, 0, 0, 0, precision, 0, 0, 0, precision];
    const moments = prior.map((value) => precision * value);
    rows.forEach((row, i) => {
      const weight = 1 / (1 + residuals[i] ** 2 / (2 * variance));
      for (let a = 0; a < 3; a++) {
        moments[a] += weight * row[a] * later[i];
        for (let b = 0; b < 3; b++) gram[3 * a + b] += weight * row[a] * row[b];
      }
    });
    coefficients = solveSymmetric(gram, moments) ?? coefficients;
  }
  return { lead: clamp(coefficients[1], 0, 1), lag: clamp(coefficients[2], 0, 1) };
}
