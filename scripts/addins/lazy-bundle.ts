// A script in which `import()` is synchronous, and runs its module on first use. Each of esbuild's chunks becomes a
// function at the top level, where V8 only skims what is not called.
import { basename, parse as parsePath } from 'node:path';
import { type Identifier, type Literal, parse } from 'acorn';
import { build, type Plugin } from 'esbuild';
import { ADD_IN_OPTIONS, type Bundle } from './bundle';

/** Longer than any name that the minifier makes. */
const LOAD = 'load';

/** Passed to each chunk: in an embedded engine each look-up of a global can be a call to the host, and a fit makes thousands. */
const BUILT_INS = 'Array,Math,NaN,Number,Object';

/** `script` is an expression, whose value holds the entry point's exports. */
export async function lazyBundle(
  entryPoint: string,
  plugins: readonly Plugin[],
): Promise<Omit<Bundle, 'style'>> {
  const { outputFiles, metafile } = await build({
    ...ADD_IN_OPTIONS,
    entryPoints: [entryPoint],
    format: 'esm',
    splitting: true,
    supported: { 'dynamic-import': true },
    plugins: [...ADD_IN_OPTIONS.plugins, ...plugins],
    write: false,
    metafile: true,
  });
  const names = outputFiles.map(({ path }) => basename(path));
  const loading = (path: string): string => `${LOAD}(${names.indexOf(basename(path))})`;
  const script = `(function (chunks) {
  const loaded = [];
  const ${LOAD} = (i) => loaded[i] || (loaded[i] = chunks[i](${LOAD},${BUILT_INS}));
  return ${loading(`${parsePath(entryPoint).name}.js`)};
})([
${outputFiles.map(({ text }) => asFunction(text, loading)).join(',\n')}
])`;
  return { script, metafile };
}

/** Imports become constants, which is sound because chunks form no cycle and no export is assigned twice. */
function asFunction(chunk: string, loading: (path: string) => string): string {
  const source = (node: Identifier | Literal): string => chunk.slice(node.start, node.end);
  let [body, exported] = ['', ''];
  for (const node of parse(chunk, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (node.type === 'ImportDeclaration') {
      const bindings = node.specifiers.map(
        (each) => `${'imported' in each ? source(each.imported) : 'default'}:${each.local.name}`,
      );
      // A bare import only fixes the order of side effects, and the source has none across modules.
      if (bindings.length > 0) body += `const{${bindings.join()}}=${loading(String(node.source.value))};`;
    } else if (node.type === 'ExportNamedDeclaration') {
      exported = node.specifiers.map((each) => `${source(each.exported)}:${source(each.local)}`).join();
    } else body += chunk.slice(node.start, node.end);
  }
  const linked = body.replace(/\bimport\("([^"]+)"\)/g, (_, path: string) => loading(path));
  return `function(${LOAD},${BUILT_INS}){${linked};return{${exported}}}`;
}
