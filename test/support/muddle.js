import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { program } from './programs.js';

const IDS = Object.keys(LANGUAGES);

/** Programs on one line, each with one mistake of a beginner's. */
export const habitsOf = (language) =>
  readFileSync(new URL(`../habits/${language}.txt`, import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');

const HABITS = IDS.flatMap(habitsOf).map((text) => text.match(/ \| |[\p{L}\d_]+|\s+|./gu));
const WORDS = [...new Set(HABITS.flat())];

const choice = (length) => fc.noBias(fc.nat(length - 1));
const edit = fc.tuple(choice(99), choice(3), fc.option(choice(WORDS.length), { freq: 2 }));

/** The mistakes of any language, with a few words changed, read as any other. */
export const muddles = (numRuns, seed) =>
  fc
    .sample(fc.tuple(choice(IDS.length), choice(HABITS.length), fc.array(edit, { maxLength: 3 })), {
      numRuns,
      seed,
    })
    .map(([id, habit, edits]) => {
      const words = edits.reduce(
        (all, [at, cut, word]) => all.toSpliced(at % all.length, cut, WORDS[word] ?? ''),
        HABITS[habit],
      );
      return { language: IDS[id], text: program(IDS[id], words.join('')) };
    });
