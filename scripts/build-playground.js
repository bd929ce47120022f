import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { licensesOf } from './licenses.js';
import { npm } from './npm.js';

const FIXTURES = {
  blank: ['bissexto.blk', 'cracha.blk', 'conceito.blk', 'collatz.blk', 'raiz.blk'],
  krauts: ['digitos.krauts', 'euclides.krauts', 'triangulo.krauts', 'primos.krauts'],
  gb: ['contagem.gb', 'tabuada.gb', 'fatorial.gb', 'troco.gb', 'binario.gb'],
  val: ['media.val', 'divisores.val', 'bolha.val', 'hanoi.val', 'algarismos.val'],
  bfs: ['cadastro.bfs', 'binomial.bfs', 'busca-binaria.bfs', 'quicksort.bfs'],
};

/** The simplest first, which is what a newcomer sees. Each must prompt before it reads. */
export const EXAMPLES = Object.fromEntries(
  Object.entries(FIXTURES).map(([id, names]) => [
    id,
    [
      `playground/examples/ola.${names[0].split('.')[1]}`,
      ...names.map((name) => `fixtures/${id}/${name}`),
    ],
  ]),
);

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Writes index.html, which holds all of the playground, and the service worker that a host may serve beside it. */
export async function buildPlayground(root) {
  const [home, outdir] = [join(root, 'playground'), join(root, 'dist/playground')];
  const read = (...path) => readFileSync(join(...path), 'utf8');
  const { dependencies } = JSON.parse(read(home, 'package.json'));
  if (Object.keys(dependencies).some((name) => !existsSync(join(home, 'node_modules', name))))
    npm(['ci', '--omit=dev'], home);
  const examples = Object.entries(EXAMPLES).map(([id, paths]) => [
    id,
    paths.map((path) => ({ name: basename(path), source: read(root, path) })),
  ]);
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['start.ts', 'offline/service-worker.ts', 'style.css'].map((name) =>
      join(home, 'src', name),
    ),
    outdir,
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    target: ['es2022', 'chrome111', 'firefox121', 'safari16.4'],
    loader: { '.svg': 'dataurl' },
    define: { EXAMPLES: JSON.stringify(Object.fromEntries(examples)) },
    logLevel: 'warning',
  });
  const built = (name) => outputFiles.find(({ path }) => basename(path) === name).text;
  const script = built('start.js');
  if (/<\/?script/i.test(script)) throw new Error('The script cannot stand inside a page.');
  const parts = {
    style: `<style>${built('style.css')}</style>`,
    script: `<script id="code">${script}</script>`,
    hash: createHash('sha256').update(script).digest('base64'),
    icon: `data:image/svg+xml,${encodeURIComponent(read(home, 'src/icon.svg').trim())}`,
    version: JSON.parse(read(root, 'package.json')).version,
    licenses: escaped(`quinteto\n\n${read(root, 'LICENSE')}\n\n${licensesOf(metafile, root)}`),
  };
  const page = read(home, 'src/index.html').replace(
    /<!-- (\w+) -->|%(\w+)%/g,
    (_, block, name) => parts[block ?? name],
  );
  mkdirSync(outdir, { recursive: true });
  writeFileSync(join(outdir, 'index.html'), page);
  writeFileSync(join(outdir, 'service-worker.js'), built('service-worker.js'));
}
