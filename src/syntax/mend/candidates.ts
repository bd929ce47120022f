import { names, renamings } from './mend-names.js';
import { brackets, comments, innerQuotes, quotes, semicolons, wholeArrays } from './mend-signs.js';
import { mendStatement } from './mend-statement.js';
import type { Mend, Scene } from './mend.js';
import { wordsOf } from './words.js';

/** A statement's form is looked at only once the small things in it are right. */
function* withStatement(mend: Mend, scene: Scene): Iterable<Mend> {
  const [code, other] = mend.lines ?? [];
  if (code === undefined || other !== undefined) return yield mend;
  const words = wordsOf(code, scene.words[0]!.start);
  const further = words.length > 0 ? mendStatement({ ...scene, code, words }) : undefined;
  // Where any `name(…)` is an assignment, a foreign command would pass for one.
  const isForeign =
    further?.lines &&
    further.at.start === scene.words[0]!.start &&
    (further.topic === 'print' || further.topic === 'read');
  if (isForeign) yield further;
  yield mend;
  if (further?.lines) yield { ...further, ...mend, lines: further.lines };
}

/** What a faulty stretch of code may have been meant as, likeliest first. */
export function* candidatesFor(scene: Scene, renamed: ReadonlyMap<string, string>): Iterable<Mend> {
  for (const mend of renamings(scene, renamed)) yield* withStatement(mend, scene);
  yield* comments(scene);
  for (const find of [quotes, innerQuotes, names, wholeArrays])
    for (const mend of find(scene)) yield* withStatement(mend, scene);
  const statement = mendStatement(scene);
  const isUnclosed =
    scene.words.filter(({ text }) => text === '(').length >
    scene.words.filter(({ text }) => text === ')').length;
  if (statement?.lines && !isUnclosed) yield statement;
  for (const mend of brackets(scene)) yield* withStatement(mend, scene);
  yield* semicolons(scene);
  // Its cause may be right though what it wrote is not.
  if (statement && (!statement.lines || statement.at.start <= scene.found.start))
    yield { ...statement, lines: undefined };
}
