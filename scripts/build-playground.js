import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licensesOf } from './licenses.js';
import { npm } from './npm.js';

/** The first of each language is what a newcomer sees. Each must prompt before it reads. */
export const EXAMPLES = {
  blank: ['collatz.blk', 'bissexto.blk', 'conceito.blk', 'cracha.blk', 'raiz.blk'],
  krauts: ['primos.krauts', 'digitos.krauts', 'euclides.krauts', 'triangulo.krauts'],
  gb: ['tabuada.gb', 'fatorial.gb', 'troco.gb', 'binario.gb', 'contagem.gb'],
  val: ['media.val', 'hanoi.val', 'bolha.val', 'divisores.val', 'algarismos.val'],
  bfs: ['binomial.bfs', 'quicksort.bfs', 'busca-binaria.bfs', 'cadastro.bfs'],
};

export async function buildPlayground(root) {
  const [home, outdir] = [join(root, 'playground'), join(root, 'dist/playground')];
  const { dependencies } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  if (Object.keys(dependencies).some((name) => !existsSync(join(home, 'node_modules', name))))
    npm(['ci', '--omit=dev'], home);
  const examples = Object.entries(EXAMPLES).map(([id, names]) => [
    id,
    names.map((name) => ({ name, source: readFileSync(join(root, 'fixtures', id, name), 'utf8') })),
  ]);
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['main.ts', 'worker.ts', 'style.css'].map((name) => join(home, 'src', name)),
    outdir,
    bundle: true,
    minify: true,
    metafile: true,
    target: 'es2022',
    define: { EXAMPLES: JSON.stringify(Object.fromEntries(examples)) },
    logLevel: 'warning',
  });
  for (const name of ['index.html', 'icon.svg'])
    copyFileSync(join(home, 'src', name), join(outdir, name));
  writeFileSync(join(outdir, 'licenses.txt'), licensesOf(metafile, root));
}
