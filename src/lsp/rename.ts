import { quote, say } from '../diagnostics/catalogue.js';
import { Subject } from '../lint/subject.js';
import type { Message } from '../model/problem.js';
import { parseProgram } from '../syntax/parse.js';
import { namesIn, type Named } from './symbols.js';

const shapeOf = (subject: Subject): string =>
  `${subject.analysis.names.faults.size} ${subject.analysis.problems.length} ${namesIn(subject)
    .map(({ places }) => places.length)
    .join()}`;

/** Why a name cannot be given, if it cannot: the renamed text must read back with the same bindings. */
export function renameObstacle(
  { places }: Named,
  newName: string,
  subject: Subject,
): Message | undefined {
  const { source, language } = subject;
  const sorted = places.toSorted((a, b) => a.start - b.start);
  const text =
    sorted
      .map(({ start }, at) => source.slice(sorted[at - 1]?.end ?? 0, start) + newName)
      .join('') + source.slice(sorted.at(-1)!.end);
  const { program } = /^[\p{L}\p{M}\p{N}_]+$/u.test(newName) ? parseProgram(text, language) : {};
  if (!program) return say('badNewName', { name: quote(newName), language: language.title });
  return shapeOf(new Subject(text, program, language)) === shapeOf(subject)
    ? undefined
    : say('nameTaken', { name: quote(newName) });
}
