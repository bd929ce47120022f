import { readdirSync } from 'node:fs';
import test from 'ava';
import { sandbox } from '../support/cli.js';
import { cleanRepository, shell, succeed } from './support.js';

async function project(t, files) {
  const box = sandbox(t, files);
  const revision = await cleanRepository(box.path('hooks'));
  const run = shell(box.path('class'), { PRE_COMMIT_HOME: box.path('cache') });
  await succeed(run('git', 'init', '-q'));
  return { ...box, run, revision };
}

// Old and new versions install a hook in different ways.
const PRE_COMMITS = ['pre-commit', process.env.NEWER_PRE_COMMIT].filter(Boolean);

for (const [at, preCommit] of PRE_COMMITS.entries())
  test(`${at === 0 ? 'the system’s' : 'a newer'} pre-commit runs both hooks from a clean clone`, async (t) => {
    const { run, path, read } = await project(t, {
      'class/a.Krauts': 'NEW  a\n',
      'class/-1.blk': 'show  1\n',
      'class/wide.blk': Buffer.from('\ufeffshow  2\r\n', 'utf16le'),
      'class/rom.gb': Buffer.from([0, 195, 80, 1]),
    });
    await succeed(run('git', 'add', '-A'));
    const { code, out } = await run(preCommit, 'try-repo', path('hooks'), '--all-files');
    t.regex(out, /quinteto format\.+Failed[^]*quinteto lint\.+Failed[^]*unused-variable/);
    t.notRegex(out, /rom\.gb/);
    t.deepEqual([code, read('class/a.Krauts')], [1, 'new a\n']);
    t.deepEqual(
      [read('class/-1.blk'), read('class/wide.blk', 'utf16le')],
      ['show 1\n', '\ufeffshow 2\n'],
    );
  });

test('a commit is stopped, and then passes', async (t) => {
  const { run, path, write, revision } = await project(t, { 'class/a.blk': 'show  1\n' });
  write(
    'class/.pre-commit-config.yaml',
    JSON.stringify({
      repos: [
        {
          repo: path('hooks'),
          rev: revision,
          hooks: [{ id: 'quinteto-format' }, { id: 'quinteto-lint' }],
        },
      ],
    }),
  );
  await succeed(run('pre-commit', 'install'));
  const commit = async () => (
    await succeed(run('git', 'add', '-A')),
    run('git', 'commit', '-m', 'Aula')
  );
  t.like(await commit(), { code: 1 });
  t.like(await commit(), { code: 0 });
  t.is(await succeed(run('git', 'show', 'HEAD:a.blk')), 'show 1\n');
  t.false(
    readdirSync(path('cache'), { recursive: true }).some((name) => name.includes('@codemirror')),
  );
});
