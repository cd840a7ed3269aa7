// What Code.js starts only when a formula needs it. Sheets loads the whole file afresh for every formula.
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { CATALOGUE } from '../../src/functions/catalogue';

/** The modules that declare functions. A function comes from the first that exports it, so the commonest stand apart. */
const DECLARING = [
  'src/functions/fitting/fits.ts',
  'src/functions/fitting/ceilings.ts',
  'src/functions/fitting/predictions.ts',
  'src/functions/fitting/index.ts',
  'src/functions/growth-ceiling.ts',
  'src/functions/cultures/index.ts',
  'src/functions/forecasting/index.ts',
  'src/functions/dynamics/index.ts',
].map((path) => resolve(path));

/** Large modules that a fit imports and often does not call. Only their functions can be imported. */
const SELDOM_CALLED = [
  'src/core/estimation/forms/optimum.ts',
  'src/core/fit/by-hand.ts',
  'src/core/formula/parse.ts',
  'src/core/models/equation.ts',
  'src/i18n/problems/index.ts',
  'src/input/date-text.ts',
].map((path) => resolve(path));

const exportsOf = (path: string): Promise<Record<string, unknown>> => import(pathToFileURL(path).href);

/** Replaces the catalogue by a `functionNamed` that loads one declaring module. */
const CATALOGUE_BY_MODULE: Plugin = {
  name: 'catalogue-by-module',
  setup({ onLoad }) {
    onLoad({ filter: /src.functions.catalogue\.ts$/ }, async ({ path }) => {
      const declared = (await Promise.all(DECLARING.map(exportsOf))).map((all) => Object.values(all).flat());
      const modules = CATALOGUE.map((each) => {
        const index = declared.findIndex((functions) => functions.includes(each));
        if (index < 0) throw new Error(`Add the module that declares ${each.name} to DECLARING`);
        return [each.name, index];
      });
      const contents = `
        const loaders = [${DECLARING.map((module) => `() => import(${JSON.stringify(module)})`).join()}];
        const modules = ${JSON.stringify(Object.fromEntries(modules))};
        export const functionNamed = (name) =>
          Object.values(loaders[modules[name]]()).flat().find((declared) => declared.name === name);`;
      return { contents, resolveDir: dirname(path) };
    });
  },
};

/** Replaces each function of those modules by one that loads the real module and calls it. */
const LOAD_ON_CALL: Plugin = {
  name: 'load-on-call',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
      if (suffix || !SELDOM_CALLED.includes(path)) return undefined;
      const real = `import(${JSON.stringify(`${path}?real`)})`;
      const proxies = Object.entries(await exportsOf(path))
        .filter(([, value]) => typeof value === 'function')
        .map(([name]) => `export const ${name} = (...args) => ${real}.${name}(...args);`);
      return { contents: proxies.join('\n'), resolveDir: dirname(path) };
    });
  },
};

/** For `lazyBundle`, in which `import()` is synchronous. */
export const DEFERRING_PLUGINS = [CATALOGUE_BY_MODULE, LOAD_ON_CALL];
