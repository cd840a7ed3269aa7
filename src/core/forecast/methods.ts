// Each kind of method as its point forecasts and its record on the past.
import { optional } from '../failure';
import type { Series } from '../series';
import { type AnyCurve, sizeAt } from '../models/curve';
import type { AnyModelName } from '../models/list';
import { evenlySpaced, largest, last } from '../numerics/vectors';
import { BASELINE_METHODS, straightLine } from './baselines';
import { blendAt } from './blend';
import { decreasingRatePath } from './decreasing-rate';
import type { History } from './history';
import { type PointForecast, type TrackRecord, trackRecordOf } from './interval';
import { firstAfter } from './sequences';
import type { Baseline, Path } from './types';

export interface TestedMethod {
  readonly record: TrackRecord;
  pointAt(time: number): PointForecast;
}

export function autoMethod(history: History): TestedMethod {
  const paths = history.origins.map((origin) => blendAt(history, origin).path);
  const pointAt = throughObservations(history, last(paths), straightLine);
  return { record: trackRecordOf(history, paths), pointAt: (time) => ({ ...pointAt(time), smooths: true }) };
}

export function baselineMethod(history: History, baseline: Baseline): TestedMethod {
  const { pathFrom, interpolate, check } = BASELINE_METHODS[baseline];
  check?.(history);
  const paths = history.origins.map((origin) => pathFrom(history, origin));
  return {
    record: trackRecordOf(history, paths),
    pointAt: throughObservations(history, last(paths), interpolate),
  };
}

/** Any fitted curve, with the past errors of its model's best fits. */
export function curveMethod(history: History, model: AnyModelName, curve: AnyCurve): TestedMethod {
  return fittedMethod(history, pathOf(curve), (origin) => {
    const earlier = history.curveAt(model, origin);
    return earlier && pathOf(earlier);
  });
}

/** The decreasing rate, with the errors that it would have made from earlier origins. */
export function decreasingRateMethod(history: History, series: Series): TestedMethod {
  return fittedMethod(history, decreasingRatePath(series), (origin) =>
    optional(() => decreasingRatePath(history.pastAt(origin))),
  );
}

/** A curve's distance from the straight line is looked for at this many times on the way. */
const DEPARTURE_TIMES = 16;

/** A `path` that need not meet the observations. The straight line stands in where an earlier origin has none. */
function fittedMethod(
  history: History,
  path: Path,
  earlierAt: (origin: number) => Path | undefined,
): TestedMethod {
  const paths = history.origins.map((origin) => earlierAt(origin) ?? straightLine(history, origin));
  const line = straightLine(history, last(history.origins));
  const lastError = history.errorAt(path, last(history.origins));
  const [first, present] = [history.observed.times[0], last(history.times)];
  return {
    record: trackRecordOf(history, paths),
    pointAt(time) {
      const size = path(time);
      const ahead = time > present;
      // A curve that comes back to cross the line is no surer there, so the widest distance counts.
      const way = ahead ? evenlySpaced([present, time], DEPARTURE_TIMES) : [];
      const departure = largest([
        lastError,
        ...way.map((each) => Math.abs(history.logRatio(path(each), line(each)))),
      ]);
      const fall = ahead ? Math.max(path(present) - size, 0) : 0;
      return {
        time,
        size,
        horizon: Math.max(time - present, first - time, 0),
        fall,
        curve: { lastError, departure },
      };
    },
  };
}

/** Some models go below zero, which no population does. */
function pathOf(curve: AnyCurve): Path {
  return (time) => Math.max(sizeAt(curve, time), 0);
}

/** Passes through every observation, and follows `ahead` from the last. */
function throughObservations(
  { observed }: History,
  ahead: Path,
  interpolate: typeof straightLine,
): TestedMethod['pointAt'] {
  const { times, values } = observed;
  return (time) => {
    if (time > last(times)) {
      const size = ahead(time);
      return { time, size, horizon: time - last(times), fall: Math.max(last(values) - size, 0) };
    }
    const next = firstAfter(times, time);
    const horizon = Math.min(times[next] - time, time - times[next - 1]);
    const size =
      horizon > 0 ? interpolate(observed, next)(time) : values[time === times[next] ? next : next - 1];
    return { time, size, horizon, fall: 0 };
  };
}
