// What each constant of src/core/forecast/tuning.ts earns: the scores without it, and with it halved and doubled.
import { blendAt } from '../../src/core/forecast/blend';
import { intervalsFrom } from '../../src/core/forecast/interval';
import { autoMethod } from '../../src/core/forecast/methods';
import { INTERVAL_TUNING, PATH_TUNING, REGION_TUNING } from '../../src/core/forecast/tuning';
import type { Forecast } from '../../src/core/forecast/types';
import { largest, last, mean } from '../../src/core/numerics/vectors';
import { forecastTables, type RegionTrial } from './regions';
import { printTable } from './report';
import { coverageOf, intervalScoreOf, symmetricErrorOf } from './score';
import { type Case, historyOf, type Trial } from './trials';

const NO_LIMIT = 1e6;

// The value at which each constant has no effect.
const PATH_NEUTRALS: typeof PATH_TUNING = {
  recentSteps: NO_LIMIT,
  steepestStep: NO_LIMIT,
  thetaWeight: 0,
  lateShare: 0,
  steadinessPower: 1,
  bend: 0,
  featurePenalty: 0,
  scatterPenalty: 0,
  reversalPenalty: 0,
};
const INTERVAL_NEUTRALS: typeof INTERVAL_TUNING = {
  memory: 1,
  errorGrowth: 1,
  errors: 1,
  surprise: 0,
  noise: 0,
};
const REGION_PATH_NEUTRALS = {
  leadPersistence: 1,
  lagPersistence: 1,
  olderPersistence: 0,
  medianFading: 0,
  longestLag: NO_LIMIT,
  linearity: 1,
  sharesWeight: 0,
};

/** Winkler's score in logarithms, so that large and small series count alike. */
function relativeScoreOf(forecast: Forecast, each: Case): number {
  const offset = mean(each.past.values) / 100;
  const logOf = (size: number): number => Math.log(size + offset);
  const { lower, upper } = forecast;
  return intervalScoreOf(
    { ...forecast, lower: logOf(lower), upper: logOf(upper) },
    { ...each, actual: logOf(each.actual) },
  );
}

/** `lossesOf` gives a loss for each case of a trial. A row has the mean change over the kinds of series, and the worst. */
function printChanges<Tuning extends Readonly<Record<string, number>>, Each extends Trial>(
  title: string,
  trials: readonly Each[],
  [tuning, neutrals]: readonly [Tuning, Partial<Tuning>],
  lossesOf: (trial: Each, tuning: Tuning) => number[],
): void {
  const kinds = [...new Set(trials.map(({ kind }) => kind))];
  const lossesBy = (tried: Tuning): number[] =>
    kinds.map((kind) =>
      mean(trials.filter((trial) => trial.kind === kind).flatMap((trial) => lossesOf(trial, tried))),
    );
  const shipped = lossesBy(tuning);
  const rows = Object.entries(neutrals).map(([key, neutral]) => {
    const [without, ...scaled] = [neutral, tuning[key] / 2, tuning[key] * 2].map((value) =>
      lossesBy({ ...tuning, [key]: value }).map((loss, i) => 100 * (loss / shipped[i] - 1)),
    );
    const worst = largest(without);
    const changes = [...scaled.map(mean), mean(without), worst].map((change) => `${change.toFixed(1)}%`);
    return [key, ...changes, kinds[without.indexOf(worst)]];
  });
  printTable(title, ['constant', 'halved', 'doubled', 'removed', 'at worst', 'on'], rows);
}

export function printRemovals(trials: readonly Trial[]): void {
  const prepared = trials.map((trial) => {
    const histories = trial.cases.map(historyOf);
    return { ...trial, histories, methods: histories.map(autoMethod) };
  });
  printChanges('sMAPE of auto', prepared, [PATH_TUNING, PATH_NEUTRALS], ({ cases, histories }, tuning) =>
    cases.map((each, i) =>
      symmetricErrorOf(blendAt(histories[i], last(histories[i].origins), tuning).path(each.target), each),
    ),
  );
  const intervalsOf = (
    { cases, methods }: (typeof prepared)[number],
    tuning: typeof INTERVAL_TUNING,
  ): Forecast[] =>
    cases.map(({ target }, i) => intervalsFrom(methods[i].record, tuning)(methods[i].pointAt(target)));
  printChanges('Interval score of auto', prepared, [INTERVAL_TUNING, INTERVAL_NEUTRALS], (trial, tuning) =>
    intervalsOf(trial, tuning).map((forecast, i) => relativeScoreOf(forecast, trial.cases[i])),
  );
  // A kind of series with no miss has no relative change.
  const missed = prepared.filter((trial) => coverageOf(trial.cases, intervalsOf(trial, INTERVAL_TUNING)) < 1);
  printChanges(
    'Misses of auto’s intervals',
    missed,
    [INTERVAL_TUNING, INTERVAL_NEUTRALS],
    (trial, tuning) => [1 - coverageOf(trial.cases, intervalsOf(trial, tuning))],
  );
}

export function printRegionRemovals(trials: readonly RegionTrial[]): void {
  printChanges('sMAPE of regions', trials, [REGION_TUNING, REGION_PATH_NEUTRALS], (trial, tuning) =>
    forecastTables(trial, false, tuning).map(({ size }, i) => symmetricErrorOf(size, trial.cases[i])),
  );
  printChanges('Interval score of regions', trials, [REGION_TUNING, { errors: 1 }], (trial, tuning) =>
    forecastTables(trial, false, tuning).map((forecast, i) => relativeScoreOf(forecast, trial.cases[i])),
  );
}
