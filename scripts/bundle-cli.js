import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { licensesOf } from './licenses.js';

/** Commander loads child_process, which is slow, for a feature that we do not use. */
const lazyChildProcess = {
  name: 'lazy-child-process',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? { path: 'lazy', namespace: 'child-process' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'child-process' }, () => ({
      contents: "exports.spawn = (...args) => require('child_process').spawn(...args);",
    }));
  },
};

/** Leaves out what the command line loads for its other commands, and the translator, which few lints need. */
const onlyCommand = (command) => ({
  name: 'only-command',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\/(commands|grading|lsp)\// }, ({ kind, path }) =>
      kind === 'dynamic-import' && path !== `./commands/${command}.js`
        ? { path, external: true }
        : undefined,
    );
    bundler.onResolve({ filter: /\/translate\/portability\.js$/ }, () => ({
      path: './portability.cjs',
      external: true,
    }));
  },
});

/**
 * The command line as one file, in which each command and language starts only when it is used.
 * Prettier's Doc printer is inside; the rest of it, at `prettierPath`, only resolves configuration.
 */
export async function bundleCli(
  root,
  outfile,
  {
    entry = 'src/bin/main.ts',
    external = [],
    prettierPath = 'prettier',
    asFunction = false,
    withLicenses = true,
    command,
  } = {},
) {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const externalPrettier = {
    name: 'external-prettier',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^prettier$/ }, () => ({ path: prettierPath, external: true })),
  };
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    metafile: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    minify: true,
    ...(asFunction && {
      banner: { js: '(function (require, __dirname, __filename) {' },
      footer: { js: '})' },
    }),
    legalComments: 'none',
    plugins: [externalPrettier, lazyChildProcess, ...(command ? [onlyCommand(command)] : [])],
    external,
    // Its CommonJS build hides its imports from bundlers, and its formatter is slow to start.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/impl/parser.js' },
    define: {
      VERSION: JSON.stringify(version),
      'import.meta.dirname': '__dirname',
      'import.meta.url': '__filename',
    },
    logLevel: 'warning',
  });
  // esbuild escapes all but regular expressions; pure ASCII loads faster.
  const escaped = readFileSync(outfile, 'utf8').replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(outfile, escaped);
  if (withLicenses)
    writeFileSync(join(dirname(outfile), 'licenses.txt'), licensesOf(metafile, root));
}
