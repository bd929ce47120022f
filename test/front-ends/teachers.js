import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { sandbox } from '../support/cli.js';
import { ROOT } from '../support/fixtures.js';

for (const name of ['teachers.md', 'teachers.pt-BR.md']) {
  test(`the example of ${name} prints what the page shows`, async (t) => {
    const page = readFileSync(join(ROOT, 'docs', name), 'utf8');
    const files = [
      ...page.matchAll(/^\| `(\w+\/[\w.]+)` +\| `(.*)` +\|/gm),
      ...page.matchAll(/^`(\w+\/[\w.]+)`:\n\n```\w+\n([^`]*)/gm),
    ].map(([, path, text]) => [path, text]);
    const [, line, out] = /```sh\nquinteto (.*)\n```\n\n```text\n([^]*?)```/.exec(page);
    const { quinteto } = sandbox(t, Object.fromEntries(files));
    const result = await quinteto(line, { env: { COLUMNS: undefined } });
    t.deepEqual({ ...result, out: result.out.replaceAll('\\', '/') }, { out, err: '', code: 1 });
  });
}
