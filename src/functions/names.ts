import { methodsOf } from '../core/fit/fit';
import { resolveModel } from '../core/fit/problem';
import type { AnyFitOptions } from '../core/fit/types';
import { ALL_MODEL_NAMES, type AnyModelName, GENERAL_MODEL_NAMES, MODELS } from '../core/models/list';
import { type TypedModel, typedModel } from '../core/models/typed';
import { attempt, optional, raise, type Warning } from '../core/failure';
import { isOmitted, readChoice, requireArgument } from '../input/ranges/arguments';
import { type Cell, isBlank, textOf } from '../input/cells/cell';
import { normalizeName } from '../input/cells/names';
import type { Argument } from './declaration';

/** Other names of the models, in English and Portuguese. Case, accents, spaces, `-` and `_` are ignored. */
export const MODEL_ALIASES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(MODELS.flatMap(({ name, aliases = [] }) => aliases.map((alias) => [alias, name]))),
  migração: 'migration',
  harvesting: 'harvest',
  colheita: 'harvest',
  pesca: 'harvest',
  'população mínima': 'allee',
};

/** Other names of the methods. */
export const METHOD_ALIASES: Readonly<Record<string, string>> = {
  'mínimos quadrados': 'least-squares',
  'quadrados mínimos': 'least-squares',
  relativo: 'relative',
  relativa: 'relative',
  linearised: 'linearized',
  linearizado: 'linearized',
  linearizada: 'linearized',
  linearização: 'linearized',
  extremos: 'endpoints',
  'three points': 'three-point',
  'três pontos': 'three-point',
  'taxa linear': 'linear-rate',
  'taxa de Malthus': 'malthus-rate',
  'taxa Malthus': 'malthus-rate',
  'taxa malthusiana': 'malthus-rate',
  'taxa central': 'central-rate',
  robusto: 'robust',
  robusta: 'robust',
  acumulado: 'cumulative',
  acumulada: 'cumulative',
  cumulativo: 'cumulative',
  'por período': 'per-period',
  incidence: 'per-period',
  incidência: 'per-period',
};

/** One of `names`, or a typed formula. Text that is only words is a mistyped name, and is refused as one. */
export function readNameOrFormula<Name extends string>(
  grid: Argument,
  names: readonly Name[],
): Name | TypedModel | undefined {
  const named = attempt(() => readChoice(grid, 'model', names, MODEL_ALIASES));
  if (named.ok) return named.value;
  const text = grid?.[0][0];
  const isFormula =
    named.failure.code === 'unknown-choice' &&
    typeof text === 'string' &&
    /[+*/^([{×·÷=√²³ˣᵗ]| [-−] /.test(text);
  return isFormula ? typedModel(text) : raise(named.failure);
}

/** Any model or a typed formula; the logistic where the argument is omitted. */
export function readAnyModel(grid: Argument): AnyModelName | TypedModel {
  return readNameOrFormula(grid, ALL_MODEL_NAMES) ?? 'logistic';
}

/** Whether this name of the model is that of its curve through logarithms, as `zwietering` is. */
function isNamedOnLogarithms(name: Cell | undefined, model: AnyFitOptions['model']): boolean {
  return typeof name === 'string' && normalizeName(name) === resolveModel(model).nameOnLogarithms;
}

/** The options as the model's name means them: `zwietering` with `log10` is least squares on the logarithms themselves. */
export function asNamed<Options extends Pick<AnyFitOptions, 'model' | 'method'>>(
  name: Cell | undefined,
  options: Options,
): Options {
  return isNamedOnLogarithms(name, options.model) && options.method === 'log10'
    ? { ...options, method: 'least-squares', onLogarithms: true }
    : options;
}

/** The `model` and `method` arguments of a fit of any model. */
export function readModelAndMethod(
  modelGrid: Argument,
  methodGrid: Argument,
): Pick<AnyFitOptions, 'model' | 'method' | 'onLogarithms'> {
  const model = readAnyModel(modelGrid);
  const method = readMethod(methodGrid, methodsOf(resolveModel(model)));
  return asNamed(modelGrid?.[0]?.[0], { model, method });
}

/** The items of a list that is typed in one cell, or laid over several. */
export function readList(grid: Argument, argument: string): string[] {
  if (isOmitted(grid)) return [];
  const cells = requireArgument(grid, argument).flat();
  const items = cells.filter((cell) => !isBlank(cell)).flatMap((cell) => textOf(cell).split(/[,;\n]/));
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

const ALL = { todos: 'all', todas: 'all' };

/** A list of models, or `all`. Undefined where the argument is omitted. */
export function readModelList(grid: Argument): AnyModelName[] | undefined {
  const read = (item: string): readonly AnyModelName[] => {
    const name = readChoice([[item]], 'models', ['all', ...ALL_MODEL_NAMES], { ...MODEL_ALIASES, ...ALL });
    return name === 'all' || name === undefined ? GENERAL_MODEL_NAMES : [name];
  };
  // Spaces may stand inside a name, or between names.
  const names = readList(grid, 'models').flatMap(
    (item) => optional(() => read(item)) ?? item.split(/\s+/).flatMap(read),
  );
  return names.length > 0 ? [...new Set(names)] : undefined;
}

/** The models that a list names by their curve through logarithms. */
export function modelsOnLogarithms(grid: Argument): AnyModelName[] {
  const words = readList(grid, 'models').flatMap((item) => item.split(/\s+/));
  return ALL_MODEL_NAMES.filter((model) => words.some((word) => isNamedOnLogarithms(word, model)));
}

/** The warnings of reading the data, less a heading of logarithms that the model's name or the method takes as such. */
export function withoutHeededHeading(
  warnings: readonly Warning[],
  name: Cell | undefined,
  { model, method }: Pick<AnyFitOptions, 'model' | 'method'>,
): Warning[] {
  const isHeeded = (heading: Warning): boolean =>
    method === 'log10' ? isHeededBy(method, heading) : isNamedOnLogarithms(name, model);
  return warnings.filter((warning) => warning.code !== 'log-heading' || !isHeeded(warning));
}

/** Whether the method takes the values for the logarithms that their `heading` names. */
export function isHeededBy(method: string | undefined, heading: Warning): boolean {
  return method === 'log10' && 'base' in heading && heading.base === '10';
}

const KEY_SPELLINGS: Readonly<Record<string, string>> = {
  μ: 'mu',
  λ: 'lambda',
  po: 'p0',
  to: 't0',
  piso: 'floor',
};

/** A key as it is copied from a textbook, such as `P₀ =`, `P(0)` or `λ:`, in its plain form. */
export function plainKey(key: string): string {
  const plain = normalizeName(key.normalize('NFKC').replace(/[=:()]/g, ''));
  return Object.keys(KEY_SPELLINGS).includes(plain) ? KEY_SPELLINGS[plain] : plain;
}

/** The one of `keys` that a user's text means. */
export function keyAmong(text: string, keys: readonly string[]): string | undefined {
  return keys.find((key) => key === text) ?? keys.find((key) => plainKey(key) === plainKey(text));
}

/** One of `methods`; the first where the argument is omitted. */
export function readMethod<Method extends string>(grid: Argument, methods: readonly Method[]): Method {
  return readChoice(grid, 'method', methods, METHOD_ALIASES) ?? methods[0];
}
