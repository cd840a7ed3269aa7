// What Code.js starts only when a formula needs it. Sheets loads the whole file afresh for every formula.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { CATALOGUE, TOPICS } from '../../src/functions/catalogue';
import type { SheetFunction } from '../../src/functions/declaration';
import { fittingFunctions } from '../../src/functions/fitting';
import { ceilingFunctions } from '../../src/functions/fitting/ceilings';
import { fitFunctions } from '../../src/functions/fitting/fits';
import { predictionFunctions } from '../../src/functions/fitting/predictions';
import { growthCeilingFunction } from '../../src/functions/growth-ceiling';

/** The modules of src/functions, with what they export. A function comes from the first, so the commonest stand apart. */
const DECLARING: Readonly<Record<string, readonly SheetFunction[]>> = {
  './fitting/fits': fitFunctions,
  './fitting/ceilings': ceilingFunctions,
  './fitting/predictions': predictionFunctions,
  './fitting': fittingFunctions,
  './growth-ceiling': [growthCeilingFunction],
  './cultures': TOPICS.cultures,
  './forecasting': TOPICS.forecasting,
  './dynamics': TOPICS.dynamics,
};

/** Large modules that a fit imports and often does not call. To import anything but a function from them fails the build. */
const SELDOM_CALLED = [
  'src/core/estimation/forms/optimum.ts',
  'src/core/fit/by-hand.ts',
  'src/core/formula/parse.ts',
  'src/core/models/equation.ts',
  'src/hosts/sheets/server/read.ts',
  'src/hosts/sheets/server/write.ts',
  'src/i18n/problems/index.ts',
  'src/input/date-text.ts',
].map((path) => resolve(path));

function moduleIndexOf(declared: SheetFunction): number {
  const index = Object.values(DECLARING).findIndex((functions) => functions.includes(declared));
  if (index < 0) throw new Error(`Add the module that declares ${declared.name} to DECLARING`);
  return index;
}

/** Replaces the catalogue by a `functionNamed` that loads one declaring module. */
const CATALOGUE_BY_MODULE: Plugin = {
  name: 'catalogue-by-module',
  setup({ onLoad }) {
    onLoad({ filter: /src.functions.catalogue\.ts$/ }, ({ path }) => {
      const loaders = Object.keys(DECLARING).map((module) => `() => import('${module}')`);
      const indices = CATALOGUE.map((declared) => `${declared.name}: ${moduleIndexOf(declared)}`);
      const contents = `
        const loaders = [${loaders.join()}];
        const indices = { ${indices.join()} };
        export const functionNamed = (name) =>
          Object.values(loaders[indices[name]]()).flat().find((declared) => declared.name === name);`;
      return { contents, resolveDir: dirname(path) };
    });
  },
};

/** Replaces each function of those modules by one that loads the real module and calls it. */
const LOAD_ON_CALL: Plugin = {
  name: 'load-on-call',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => {
      if (suffix || !SELDOM_CALLED.includes(path)) return undefined;
      const real = `import(${JSON.stringify(`${path}?real`)})`;
      const names = readFileSync(path, 'utf8').match(/(?<=^export function )\w+/gm) ?? [];
      const proxies = names.map((name) => `export const ${name} = (...args) => ${real}.${name}(...args);`);
      return { contents: proxies.join('\n'), resolveDir: dirname(path) };
    });
  },
};

/** For `lazyBundle`, in which `import()` is synchronous. */
export const DEFERRING_PLUGINS = [CATALOGUE_BY_MODULE, LOAD_ON_CALL];
