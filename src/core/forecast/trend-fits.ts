// The other reading of a series: a fixed trend with noise around it. Each trend is scored against recent growth by
// a likelihood ratio. Noise of variance σ² leaves residuals of σ² but second differences of 6σ², while a smooth
// series that wanders has second differences far smaller than any trend's residuals.
import { countFreeParameters } from '../fit/problem';
import { sizeAt } from '../models/curve';
import { type Series, sliceSeries } from '../series';
import { fitLine } from '../numerics/statistics/regression';
import { dot, largest, last, mean, rangeOf, sum } from '../numerics/vectors';
import { afterChange, leavingFrom } from './baselines';
import type { History } from './history';
import { differences, lastPartOf, slopesOf } from './sequences';
import type { PathTuning } from './tuning';
import { BLENDED_CURVES, type Path } from './types';

export type Trend = 'level' | 'line' | 'lateLine' | (typeof BLENDED_CURVES)[number];

/** How many of a slope and a ceiling each trend has. */
const FEATURES: Readonly<Record<Trend, number>> = {
  level: 0,
  line: 1,
  lateLine: 1,
  malthus: 1,
  logistic: 2,
  gompertz: 2,
  montroll: 2,
};

/** Noise is taken to grow as the size plus this share of the mean size. */
const NOISE_FLOOR = 0.3;
// Residuals and second differences below these shares of a size are rounding. The first is the lower, so that
// exact data follow their trend.
const EXACT_RESIDUAL = 1e-9;
const EXACT_DIFFERENCE = 1e-6;

/** Any steep curve fits a series that has this share of its range in one step, so such a fit is no evidence. */
const JUMP_SHARE = 0.75;

export interface TrendFit {
  readonly trend: Trend;
  readonly path: Path;
  /** The logarithm of its weight, where the paths that follow no fixed trend have a weight of 1 together. */
  readonly logOdds: number;
}

/** The trends that the observations up to `origin` can test. */
export function trendFitsAt(history: History, origin: number, tuning: PathTuning): TrendFit[] {
  const past = history.pastAt(origin);
  const [late, level] = [lastPartOf(past, tuning.lateShare), mean(past.values)];
  const positives = past.values.filter((value) => value > 0).length;
  const isJump = largest(differences(past.values).map(Math.abs)) > JUMP_SHARE * rangeOf(past.values);
  const curves = BLENDED_CURVES.flatMap((model) => {
    const parameters = countFreeParameters({ model });
    const curve = positives > parameters && history.curveAt(model, origin);
    return curve ? testOf(model, parameters, (time) => sizeAt(curve, time), past) : [];
  });
  return [
    ...testOf('level', 1, () => level, past),
    ...testOf('line', 2, lineThrough(past), past),
    // Three counts may lie on a line by chance.
    ...(late.times.length > 3 ? testOf('lateLine', 2, lineThrough(late), late) : []),
    ...curves.filter(({ scatter }) => !isJump || scatter < EXACT_DIFFERENCE),
  ].map(({ trend, fitted, logLikelihoodRatio, scatter, missingReversals }) => ({
    trend,
    path: leavingFrom(sliceSeries(history, origin - 1, origin + 1), fitted),
    logOdds:
      logLikelihoodRatio -
      tuning.featurePenalty * FEATURES[trend] -
      tuning.scatterPenalty * scatter -
      tuning.reversalPenalty * missingReversals,
  }));
}

/** The least-squares line, which eases off before zero. */
function lineThrough({ times, values }: Series): Path {
  const now = last(times);
  const { slope, intercept } = fitLine(
    times.map((time) => time - now),
    values,
  );
  return (time) =>
    time > now ? afterChange(Math.max(intercept, 0), slope * (time - now)) : intercept + slope * (time - now);
}

interface TrendTest {
  readonly trend: Trend;
  readonly fitted: Path;
  readonly logLikelihoodRatio: number;
  /** The residuals' standard deviation, as a share of the size. */
  readonly scatter: number;
  /** The Poisson deviance of seeing fewer steps against the run of the data than such noise would cause. */
  readonly missingReversals: number;
}

/** Empty for a series with no second difference, or with nothing but zeros. */
function testOf(trend: Trend, parameters: number, fitted: Path, { times, values }: Series): TrendTest[] {
  const floor = NOISE_FLOOR * mean(values);
  if (times.length < 3 || floor === 0) return [];
  const scales = values.map((value) => value + floor);
  const slopes = slopesOf({ times, values });
  const meanStep = mean(differences(times));
  const second = differences(slopes).map((change, i) => (change * meanStep) / scales[i + 1]);
  const secondVariance = dot(second, second) / second.length + EXACT_DIFFERENCE ** 2;

  const sizes = times.map(fitted);
  const residuals = values.map((value, i) => (value - sizes[i]) / scales[i]);
  const dof = times.length - parameters;
  const squares = dot(residuals, residuals) + dof * EXACT_RESIDUAL ** 2;
  const scatter = Math.sqrt(squares / dof);
  const isExact = scatter < EXACT_DIFFERENCE;
  // Durbin and Watson's ratio is 2 for independent residuals, and near 0 for long streaks, which are no noise.
  const jumps = differences(residuals);
  const independence = isExact ? 1 : Math.min(dot(jumps, jumps) / squares / 2, 1);

  const reversals = Math.min(...[1, -1].map((sign) => slopes.filter((slope) => sign * slope > 0).length));
  // About the chance that noise undoes each step of the trend.
  const expectedReversals = sum(
    differences(sizes).map((step, i) => Math.exp(-Math.abs(step) / (scatter * scales[i + 1])) / 2),
  );
  return [
    {
      trend,
      fitted,
      logLikelihoodRatio: (dof / 2) * Math.log((independence * secondVariance) / scatter ** 2),
      scatter,
      missingReversals: isExact ? 0 : shortfallDeviance(reversals, expectedReversals),
    },
  ];
}

function shortfallDeviance(count: number, expected: number): number {
  if (count >= expected) return 0;
  return 2 * (expected - count - (count > 0 ? count * Math.log(expected / count) : 0));
}
