import { deflateRawSync } from 'node:zlib';
import test from 'ava';
import { bundle } from './bundle.js';

/** The page's storage, in a browser whose `isFull` can be switched. */
function browserWith(items = {}) {
  const localStorage = {
    isFull: false,
    getItem: (key) => items[key] ?? null,
    setItem(key, value) {
      if (this.isFull) throw new Error('quota');
      items[key] = value;
    },
    removeItem: (key) => delete items[key],
    key: (at) => Object.keys(items)[at],
    get length() {
      return Object.keys(items).length;
    },
  };
  return { items, localStorage, ...bundle('storage.ts', { localStorage }).load() };
}

const TITLES = { programs: 'Draft', replaced: 'Earlier' };
const DRAFT = {
  'quinteto.draft.v1':
    '{"from":"blank","to":"bfs","locale":"pt-BR","dark":true,"programs":{"blank":"show 1","bfs":"# ação"},"replaced":{"blank":"show 0"}}',
};
const PROGRAM = { id: 'a', name: 'a', language: 'gb', source: '1', to: 'val', options: {} };
const outline = (library) =>
  library
    .all()
    .map((it) => `${it.name}: ${it.source}`)
    .sort();

test('a draft becomes programs and settings, once', (t) => {
  const { items, Library, migrateDraft, loadSettings } = browserWith({ ...DRAFT });
  migrateDraft(new Library(), TITLES);
  t.false('quinteto.draft.v1' in items);
  migrateDraft(new Library(), TITLES);
  Object.assign(items, DRAFT);
  migrateDraft(new Library(), TITLES);
  t.deepEqual(outline(new Library()), [
    'Draft BFS: # ação',
    'Draft Blank: show 1',
    'Earlier Blank: show 0',
  ]);
  const { last, ...settings } = loadSettings();
  t.deepEqual(settings, { locale: 'pt-BR', dark: true });
  t.like(new Library().get(last), { source: 'show 1', to: 'bfs' });
});

test('with no room for its programs, a draft opens and stays', (t) => {
  const { items, localStorage, Library, migrateDraft } = browserWith({ ...DRAFT });
  localStorage.isFull = true;
  const library = new Library();
  migrateDraft(library, TITLES);
  t.is(library.unsaved.length, 3);
  t.deepEqual(items, DRAFT);
});

test('a damaged item hides no other, and no source that it still has', (t) => {
  const { Library } = browserWith({
    'quinteto.program.v1.a': '{"name":',
    'quinteto.program.v1.b':
      '{"name":7,"language":"gb","source":"x","to":"gb","options":{"maxArray":-1}}',
  });
  t.deepEqual(new Library().all(), [
    { id: 'b', name: 'gb', language: 'gb', source: 'x', to: 'blank', options: {}, changed: 0 },
  ]);
});

test("a program that waited for room does not overwrite another tab's version", (t) => {
  const { localStorage, Library } = browserWith();
  const [one, other] = [new Library(), new Library()];
  one.put(PROGRAM);
  localStorage.isFull = true;
  one.put({ ...PROGRAM, source: 'mine' });
  localStorage.isFull = false;
  other.put({ ...PROGRAM, source: 'theirs' });
  one.put({ ...PROGRAM, source: 'mine, later' });
  t.deepEqual(outline(other), ['a (2): theirs', 'a: mine, later']);
});

test('a link is compressed, and holds the name and the options', (t) => {
  const { fragmentOf, readFragment } = browserWith();
  const source = Array.from({ length: 2000 }, (_, at) => `show "ação 😀 ${at}"\n`).join('');
  const options = { maxDepth: 9, edition: 'original', decimals: 0 };
  const shared = { from: 'blank', to: 'gb', source, name: 'a & b #1', options };
  const fragment = fragmentOf(shared);
  t.true(fragment.length < source.length / 4);
  t.deepEqual(readFragment(fragment), shared);
  t.is(readFragment(fragmentOf({ ...shared, source: '' })).source, '');
  for (const lost of [4, 40, 2000]) t.is(readFragment(fragment.slice(0, -lost)), undefined);
});

test('decimals are kept only if they are a count, and older programs have none', (t) => {
  const stored = (decimals) =>
    new (browserWith({
      'quinteto.program.v1.a': JSON.stringify({ ...PROGRAM, options: { maxDepth: 3, decimals } }),
    }).Library)().get('a').options;
  for (const decimals of [0, 20]) t.deepEqual(stored(decimals), { maxDepth: 3, decimals });
  for (const decimals of [undefined, null, '', -1, 1.5, 21, {}])
    t.deepEqual(stored(decimals), { maxDepth: 3 });
});

test('a link holds at most 1 MiB, however well that compresses', (t) => {
  const { fragmentOf, readFragment } = browserWith();
  const linkOf = (size) =>
    `#v=2&from=gb&to=val&code=${deflateRawSync(Buffer.alloc(size, 'a')).toString('base64url')}`;
  t.is(readFragment(linkOf(2 ** 20)).source.length, 2 ** 20);
  t.is(readFragment(linkOf(2 ** 20 + 1)), undefined);
  t.is(fragmentOf({ from: 'gb', to: 'val', source: 'a'.repeat(2 ** 20 + 1) }), undefined);
});

const EXERCISE = {
  title: 'Dobro',
  statement: 'Ação',
  language: 'blank',
  starter: '',
  compare: 'words',
  ignore: ['case'],
  tolerance: 0.5,
  cases: [{ input: '2', expected: '4' }],
};
const STORED_EXERCISE = { format: 'quinteto-exercise', version: 1, ...EXERCISE };

test('a version 3 link holds an exercise', (t) => {
  const { exerciseFragmentOf, readExerciseFragment, readFragment } = browserWith();
  const linkTo = (fields) =>
    `#v=3&exercise=${deflateRawSync(JSON.stringify(fields)).toString('base64url')}`;
  t.deepEqual(readExerciseFragment(linkTo(STORED_EXERCISE)), EXERCISE);
  t.deepEqual(readExerciseFragment(exerciseFragmentOf({ ...EXERCISE, solution: 'x' })), EXERCISE);
  t.is(readFragment(linkTo(STORED_EXERCISE)), undefined);
  for (const damaged of [
    linkTo({ ...STORED_EXERCISE, version: 2 }),
    linkTo(STORED_EXERCISE).slice(0, -9),
    '#v=3',
  ])
    t.is(readExerciseFragment(damaged), undefined);
});

test('a program keeps its breakpoints, style and exercises, and opens without those that are damaged', (t) => {
  const more = { breakpoints: [2], options: { style: 'plain' } };
  const { items, Library } = browserWith({
    'quinteto.program.v1.b': JSON.stringify({
      ...PROGRAM,
      breakpoints: [0, 'x'],
      exercise: 7,
      authored: STORED_EXERCISE,
    }),
  });
  new Library().put({ ...PROGRAM, ...more, exercise: EXERCISE });
  t.deepEqual(JSON.parse(items['quinteto.program.v1.a']).exercise, STORED_EXERCISE);
  t.deepEqual(new Library().get('a'), { ...PROGRAM, ...more, exercise: EXERCISE, changed: 0 });
  t.deepEqual(new Library().get('b'), { ...PROGRAM, id: 'b', authored: EXERCISE, changed: 0 });
});

test('versions are read as stored, are bounded, and keep the longest', (t) => {
  const longest = { source: 'the longest of all', changed: 5 };
  const { keepVersion, versionsOf } = browserWith({
    'quinteto.versions.v1.a': JSON.stringify({ versions: [longest, { changed: 4 }] }),
  });
  t.deepEqual(versionsOf('a'), [longest]);
  for (let at = 0; at < 50; at++) keepVersion('a', { source: `${at}`, changed: at });
  const versions = versionsOf('a');
  t.deepEqual([versions.length, versions[0].source, versions.at(-1)], [30, '49', longest]);
});

test('versions give way to a program, and go with one that is erased', (t) => {
  const { items, localStorage, Library, keepVersion } = browserWith();
  const library = new Library();
  keepVersion('a', { source: 'old', changed: 1 });
  keepVersion('b', { source: 'newer', changed: 2 });
  Object.defineProperty(localStorage, 'isFull', { get: () => Object.keys(items).length >= 2 });
  library.put(PROGRAM);
  t.deepEqual(Object.keys(items), ['quinteto.versions.v1.b', 'quinteto.program.v1.a']);
  library.erase('b');
  t.deepEqual(Object.keys(items), ['quinteto.program.v1.a']);
});
