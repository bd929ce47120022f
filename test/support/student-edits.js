// Fixtures with the small changes that students make. They are valid, and mostly not what was meant.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { run } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { load } from '../../dist/lib/runtime/load.js';
import { DIALECTS } from './dialects.js';
import { FIXTURES } from './fixtures.js';
import { assertEnginesAgree, assertTranslates, IDS } from './properties.js';

const MAX_STEPS = 20_000;
const NEVER = { chance: () => false };

/** The variables that are counted with or are parameters. */
const COUNTERS = {
  blank: /(\w+) = \1\b/g,
  krauts: /atr (\w+) \w+ \1\b/gi,
  gb: /(\w+) = \1\b/g,
  val: /(\w+)(?:\+\+|--|\(\1\b)|<FUNCTION> \w+\((\w+)/gi,
  bfs: /(_\w+) = \1\b|(?:for \(|[(,] ?int )(_\w+)/g,
};

/** Each changes the lines at one place, or gives nothing. */
const EDITS = [
  (lines, at, pick) =>
    lines.with(
      at,
      lines[at].replace(/(?<![\w.])\d+/, (digits) => Math.abs(Number(digits) + pick([1, -1]))),
    ),
  (lines, at) =>
    lines.with(
      at,
      lines[at].replace(/ <=? /, (it) => (it === ' < ' ? ' <= ' : ' < ')),
    ),
  (lines, at, pick) => lines.toSpliced(at, 1).toSpliced(at + pick([-2, -1, 1, 2]), 0, lines[at]),
  (lines, at) => lines.toSpliced(at, 0, lines[at]),
  (lines, at) => lines.toSpliced(at, 1),
  (lines, at, pick, language) => {
    const { assign, operation } = DIALECTS[language];
    const near = lines.slice(Math.max(at - 4, 0), at + 4).join('\n');
    const name = pick([...near.matchAll(COUNTERS[language])].map((it) => it[1] ?? it[2]));
    return name && lines.toSpliced(at, 0, ...assign(name, operation(pick('+-'), name, '1'), NEVER));
  },
  (lines, at, pick, language) => {
    const [, vector] = (language === 'val' && lines[at].match(/(\w+)(?:\[|\.TAM)/)) || [];
    return vector && lines.toSpliced(at + pick([0, 1]), 0, `${vector}[${vector}.TAM](7)`);
  },
];

/** So many edited fixtures that can be read and come to an end, the same for one seed. */
export function editedFixtures(language, count, seed = 1) {
  const fixtures = FIXTURES.filter((it) => it.language === language);
  const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: count * 500 }).values();
  const pick = (items) => items[draws.next().value % items.length];
  const edited = new Map();
  while (edited.size < count) {
    const { name, source: original, input } = pick(fixtures);
    const lines = original.split('\n');
    const source = pick(EDITS)(lines, pick([...lines.keys()]), pick, language)?.join('\n');
    if (!source || source.replace(/\s/g, '') === original.replace(/\s/g, '')) continue;
    if (!load(source, LANGUAGES[language]).program) continue;
    const { diagnostics } = run(source, { language, input, maxSteps: MAX_STEPS });
    if (diagnostics[0]?.code !== 'step-limit')
      edited.set(source, { name, language, source, input });
  }
  return [...edited.values()];
}

/** Both engines agree on it, and every language keeps the promise. */
export function assertSurvives(program) {
  const { source, language, input } = program;
  try {
    const { diagnostics } = assertEnginesAgree(source, language, { input });
    const written = IDS.filter((to) => assertTranslates(program, language, to).text !== undefined);
    assert.ok(written.length > 1 || diagnostics.length > 0, 'no other language took it');
  } catch (thrown) {
    thrown.message += `\n--- edited from ${program.name}:\n${source}`;
    throw thrown;
  }
}
