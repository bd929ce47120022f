import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { strToU8, zipSync } from 'fflate';
import { sandbox } from '../support/cli.js';
import { ROOT } from '../support/fixtures.js';

for (const name of ['teachers.md', 'teachers.pt-BR.md']) {
  test(`the example of ${name} prints what the page shows`, async (t) => {
    const page = readFileSync(join(ROOT, 'docs', name), 'utf8');
    const files = [...page.matchAll(/^\| `(\w+\/[\w.]+)` +\| `(.*)` +\|/gm)].map(
      ([, path, text]) => [path, text],
    );
    const handedIn = [...page.matchAll(/^`(\w+\.zip)\/(.+)`:\n\n```\w+\n([^`]*)/gm)];
    files.push([
      handedIn[0][1],
      zipSync(Object.fromEntries(handedIn.map(([, , path, text]) => [path, strToU8(text)]))),
    ]);
    const [, line, out] = /```sh\nquinteto (.*)\n```\n\n```text\n([^]*?)```/.exec(page);
    const { quinteto } = sandbox(t, Object.fromEntries(files));
    const result = await quinteto(line, { env: { COLUMNS: undefined } });
    t.deepEqual({ ...result, out: result.out.replaceAll('\\', '/') }, { out, err: '', code: 1 });
  });
}
