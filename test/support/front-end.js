import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './fixtures.js';

/** The core comes from the built library, so that a test and the code under test share it. */
const builtCore = {
  name: 'built-core',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^(\.\.\/[a-z]|[a-z]|(\.\.\/)+src\/diagnostics)/ }, ({ path }) => ({
      external: true,
      path: path.startsWith('.')
        ? pathToFileURL(join(ROOT, 'dist/lib/lsp', path.replace(/^.*\/src\//, '../'))).href
        : import.meta.resolve(path),
    })),
};

/** The exports of some files of a front end, which the library's build leaves out. */
export async function importFrontEnd(folder, names) {
  const { outputFiles } = await build({
    stdin: {
      contents: names.map((name) => `export * from './${name}.ts';`).join('\n'),
      resolveDir: join(ROOT, folder),
    },
    bundle: true,
    write: false,
    format: 'esm',
    plugins: [builtCore],
  });
  const code = `${outputFiles[0].text}//# sourceURL=${folder}`;
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}
