// The `auto` method. Recent growth and the Theta method share their weight by how rough the series is. Fixed trends
// take weight from both, as far as the data look like noise around them.
import { sliceSeries } from '../series';
import { fitLine } from '../numerics/statistics/regression';
import { largest, sum } from '../numerics/vectors';
import type { History } from './history';
import { bendAt, recentGrowthPath } from './recent-growth';
import { roughnessOf, withoutJump } from './roughness';
import { lastPartOf } from './sequences';
import { driftOf, thetaPath } from './theta';
import { type Trend, trendFitsAt } from './trend-fits';
import { PATH_TUNING, type PathTuning } from './tuning';
import type { Path } from './types';

export type Component = 'recent' | 'theta' | Trend;

/** A path with less weight is left out: far ahead, an exponential would carry the mean off even so. */
const LEAST_WEIGHT = 0.005;

export interface Blend {
  readonly path: Path;
  /** The weights add up to 1, but for those too small to name. */
  readonly components: readonly { readonly name: Component; readonly weight: number }[];
}

interface Candidate extends Blend {
  readonly logOdds: number;
}

/** A geometric mean, which one runaway path cannot carry off as it would an arithmetic one. */
export function blendAt(history: History, origin: number, tuning = PATH_TUNING): Blend {
  const candidates: Candidate[] = [
    { ...withoutFixedTrend(history, origin, tuning), logOdds: 0 },
    ...trendFitsAt(history, origin, tuning).map(({ trend, path, logOdds }) => ({
      components: [{ name: trend, weight: 1 }],
      path,
      logOdds,
    })),
  ];
  const best = largest(candidates.map(({ logOdds }) => logOdds));
  const kept = candidates.filter(({ logOdds }) => logOdds - best > Math.log(LEAST_WEIGHT));
  const odds = kept.map(({ logOdds }) => Math.exp(logOdds - best));
  const total = sum(odds);
  const weights = odds.map((each) => each / total);
  const size = history.values[origin];
  return {
    path: (time) =>
      history.scaled(size, sum(kept.map(({ path }, i) => weights[i] * history.logRatio(path(time), size)))),
    components: kept
      .flatMap(({ components }, i) =>
        components.map(({ name, weight }) => ({ name, weight: weight * weights[i] })),
      )
      .filter(({ weight }) => weight > LEAST_WEIGHT),
  };
}

/** Recent growth and the Theta method in a plain mean, which a last value of zero cannot hold down. */
function withoutFixedTrend(history: History, origin: number, tuning: PathTuning): Blend {
  const observed = sliceSeries(history, 0, origin + 1);
  const roughness = roughnessOf(observed, history.offset, tuning);
  // Every slope is taken without a jump. The smoothing keeps it, and so may take it for an outlier.
  const past = withoutJump(observed, tuning);
  const late = lastPartOf(past, tuning.lateShare);
  const lateSlope = fitLine(late.times, late.values).slope;
  const recent = recentGrowthPath(past, { roughness, lateSlope, bend: bendAt(history, origin) }, tuning);
  const theta = thetaPath(observed, driftOf(past, lateSlope));
  const { thetaWeight } = roughness;
  return {
    path: (time) => (1 - thetaWeight) * recent(time) + thetaWeight * theta(time),
    components: [
      { name: 'recent', weight: 1 - thetaWeight },
      { name: 'theta', weight: thetaWeight },
    ],
  };
}
