// The one statement of what a fit is: observations with weights and groups, a model, constraints and a loss.
import { type AnyModelName, modelNamed } from '../models/list';
import type { Extent, Form, Model, Range, Values } from '../models/model';
import type { TypedModel } from '../models/typed';
import { fail } from '../failures';
import {
  averageReplicates,
  copyOfSeries,
  countDistinctTimes,
  medianStep,
  pool,
  positivePart,
  selectObservations,
  type Series,
} from '../series';
import { largestSize, smallest, sum } from '../numerics/vectors';
import { INCREMENT_DEVIANCE, LOG_SQUARES, type Loss, type Observations, SQUARES } from './loss';

/** The methods that minimise a loss. */
export type LossMethod = 'least-squares' | 'relative' | 'log10' | 'cumulative' | 'per-period';

export interface ProblemOptions {
  readonly model: AnyModelName | TypedModel;
  readonly method?: LossMethod;
  /** The range that a parameter must lie in, by key. Equal ends hold it. */
  readonly constraints?: Readonly<Record<string, Partial<Range>>>;
  /** Held fixed when given. */
  readonly K?: number;
  /** Held fixed when given. */
  readonly lambda?: number;
  /** Starting values for a typed formula: of all its parameters, of some, or of none. */
  readonly start?: ReadonlyMap<string, number>;
  /** The model's constants, where they were read off a series that this one is a part of. */
  readonly constants?: Values;
}

export interface FitProblem {
  readonly model: Model;
  /** The observations that the loss can use, as sizes: one set for each group. */
  readonly groups: readonly Observations[];
  /** The parameters that are common to all groups. */
  readonly shared: readonly string[];
  readonly constraints: ReadonlyMap<string, Range>;
  readonly loss: Loss;
  /** Of all the groups together. */
  readonly extent: Extent;
  /** How many parameters of one curve are not held. */
  readonly freeParameters: number;
  readonly start?: ReadonlyMap<string, number>;
}

const LOSSES: Readonly<Record<LossMethod, Loss>> = {
  'least-squares': SQUARES,
  relative: LOG_SQUARES,
  log10: LOG_SQUARES,
  cumulative: INCREMENT_DEVIANCE,
  'per-period': INCREMENT_DEVIANCE,
};

const NO_CONSTANTS: Values = {};

export function resolveModel(model: ProblemOptions['model']): Model {
  return typeof model === 'string' ? modelNamed(model) : model;
}

export function defaultMethodOf({ relative }: Model): 'relative' | 'least-squares' {
  return relative ? 'relative' : 'least-squares';
}

export function isHeld(range: Range | undefined): range is Range {
  return range !== undefined && range.lower === range.upper;
}

export function problemOf(
  series: readonly Series[],
  options: ProblemOptions,
  shared: readonly string[] = [],
): FitProblem {
  const model = resolveModel(options.model);
  const method = options.method ?? defaultMethodOf(model);
  const constraints = constraintsOf(model, options);
  const freeParameters = model.form.parameters.length - [...constraints.values()].filter(isHeld).length;
  const constants = options.constants ?? model.constantsOf?.(sizesOf(pool(series), method)) ?? NO_CONSTANTS;
  const origin = model.origin?.(constants) ?? -Infinity;
  const groups = series.map((group) => {
    const [time] = group.times;
    if (time < origin) fail({ code: 'time-before-origin', model: model.name, time, origin });
    const used = copyOfSeries(usablePart(group, model, method, constants));
    const needed = Math.max(freeParameters, 1);
    const found = countDistinctTimes(used);
    const lostSome = LOSSES[method] === LOG_SQUARES && used.times.length < group.times.length;
    if (found < needed) fail({ code: lostSome ? 'too-few-positive' : 'too-few-points', needed, found });
    if (isPositive(model) && !hasPositiveTrend(used)) fail({ code: 'no-positive-trend' });
    return used;
  });
  const { start } = options;
  const extent = extentOf(groups, constants);
  return {
    model,
    groups: weighted(groups),
    shared,
    constraints,
    loss: LOSSES[method],
    extent,
    freeParameters,
    start,
  };
}

/** One positive reading among negative ones is no population. Among zeros, it may be the start of one. */
function hasPositiveTrend({ values }: Series): boolean {
  let positive = 0;
  let negative = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] > 0) positive++;
    else if (values[i] < 0) negative++;
  }
  return positive > 1 || (positive === 1 && 2 * negative <= values.length);
}

function isPositive({ form }: Model): boolean {
  return form.parameters.some(({ unit, sign }) => unit === 'size' && sign === 'positive');
}

/** The first of the model's forms, its limits apart, that has all of `keys` among its parameters. */
export function formWith({ form, alternatives = [] }: Model, keys: readonly string[]): Form | undefined {
  return [form, ...alternatives].find(({ parameters }) =>
    keys.every((wanted) => parameters.some(({ key }) => key === wanted)),
  );
}

/** The keys that can be held, bounded or shared, in the order of the table. */
export function parameterKeysOf(model: Model): string[] {
  return model.rows.map(({ key }) => key).filter((key) => formWith(model, [key]));
}

function constraintsOf(model: Model, { constraints = {}, K, lambda }: ProblemOptions): Map<string, Range> {
  const ranges = new Map<string, Range>();
  for (const [key, { lower = -Infinity, upper = Infinity }] of Object.entries(constraints)) {
    if (!parameterKeysOf(model).includes(key))
      fail({ code: 'unknown-constraint', key, choices: parameterKeysOf(model) });
    if (!(lower <= upper && lower < Infinity && upper > -Infinity))
      fail({ code: 'constraints-unmet', keys: [key] });
    ranges.set(key, { lower, upper });
  }
  if (K !== undefined && formWith(model, ['K'])) ranges.set('K', { lower: K, upper: K });
  if (lambda !== undefined && formWith(model, ['lambda']))
    ranges.set('lambda', { lower: lambda, upper: lambda });
  if (ranges.size > 1 && !formWith(model, [...ranges.keys()]))
    fail({ code: 'constraints-overlap', keys: [...ranges.keys()] });
  return ranges;
}

/** Past this, 10^value is out of the range of numbers. */
const LARGEST_LOG10 = 300;

/** The sizes whose base-10 logarithms the values are. */
function fromLog10(series: Series): Series {
  const value = series.values.find((logarithm) => Math.abs(logarithm) > LARGEST_LOG10);
  if (value !== undefined) fail({ code: 'not-a-logarithm', value });
  return { ...series, values: series.values.map((logarithm) => 10 ** logarithm) };
}

/** The observations as the sizes that the curve follows: logarithms are raised, and counts per period added up. */
export function sizesOf(series: Series, method: string | undefined): Series {
  if (method === 'log10') return fromLog10(series);
  if (method !== 'per-period') return series;
  const counts = averageReplicates(series);
  let total = 0;
  return { ...counts, values: counts.values.map((count) => (total += count)) };
}

function usablePart(series: Series, model: Model, method: LossMethod, constants: Values): Series {
  const loss = LOSSES[method];
  if (loss === SQUARES) return series;
  const sizes = loss === LOG_SQUARES ? sizesOf(series, method) : averageReplicates(sizesOf(series, method));
  // Where the curve is bound to be 0, a value above 0 is infinitely far from it by either of these losses.
  const reachable = model.startsAtZero?.(sizes, constants)
    ? selectObservations(sizes, (i) => sizes.times[i] > sizes.times[0] || sizes.values[i] <= 0)
    : sizes;
  return loss === LOG_SQUARES ? positivePart(reachable) : reachable;
}

function weighted(groups: readonly Series[]): readonly Observations[] {
  if (!groups.some(({ sd }) => sd)) return groups;
  const all = groups.flatMap(({ sd, times }) => sd ?? times.map(() => 1));
  const least = smallest(all);
  const norm = Math.sqrt(sum(all.map((sd) => (least / sd) ** 2)) / all.length);
  return groups.map((group) => ({
    ...group,
    weights: group.times.map((_, i) => least / (group.sd?.[i] ?? 1) / norm),
  }));
}

function extentOf(groups: readonly Series[], constants: Values): Extent {
  let t0 = Infinity;
  let end = -Infinity;
  let size = 0;
  let least = Infinity;
  let most = 0;
  for (const { times, values } of groups) {
    t0 = Math.min(t0, times[0]);
    end = Math.max(end, times[times.length - 1]);
    size = Math.max(size, largestSize(values));
    for (let i = 1; i < times.length; i++) {
      const step = times[i] - times[i - 1];
      if (step > 0 && step < least) least = step;
      if (step > most) most = step;
    }
  }
  const span = end - t0 || 1;
  const gap = Math.min(least, span);
  return { t0, span, gap, step: most > gap ? medianStep(groups) : gap, size: size || 1, constants };
}

/** How many parameters a fit of the model moves, when K and λ may be given. */
export function countFreeParameters(options: { model: AnyModelName; K?: number; lambda?: number }): number {
  const isGiven = (key: string): boolean => (key === 'K' || key === 'lambda') && options[key] !== undefined;
  return modelNamed(options.model).form.parameters.filter(({ key }) => !isGiven(key)).length;
}
