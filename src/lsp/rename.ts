import { quote, say } from '../diagnostics/catalogue.js';
import type { Subject } from '../lint/subject.js';
import type { Message } from '../model/problem.js';
import { composed } from '../syntax/scan.js';
import { readingOf, type Reading } from './reading.js';
import { isWrittenAt, namesIn, type Named } from './symbols.js';

const WORDS = /[\p{L}\p{M}\p{N}_]+/gu;

const shapeOf = (subject: Subject): string =>
  `${subject.analysis.names.faults.size} ${subject.analysis.problems.length} ${namesIn(subject)
    .map(({ places }) => places.length)
    .join()}`;

const fixFirst = (name: string, offset: number, { lines }: Subject): Message =>
  say('renameAfterFixing', { name: quote(name), line: lines.lineOf(offset) });

/** What a word means on a faulty line is unknown. */
function onFaultyLine(name: string, { subject, faulty }: Reading): Message | undefined {
  for (const { start, end } of faulty)
    for (const { 0: word, index } of subject.source.slice(start, end).matchAll(WORDS))
      if (composed(word) === name) return fixFirst(name, start + index, subject);
  return undefined;
}

/** Why the places of a name are not known for certain, if a syntax error leaves them in doubt. */
export function doubtAbout({ name, places }: Named, reading: Reading): Message | undefined {
  const { subject, blocksAreGuessed } = reading;
  const guessed = places.find((place) => !isWrittenAt(name, place, subject.source));
  if (guessed) return fixFirst(name, guessed.start, subject);
  const hasNamesake = () =>
    subject.isMisused(name) || namesIn(subject).filter((it) => it.name === name).length > 1;
  return (
    onFaultyLine(name, reading) ??
    (blocksAreGuessed && hasNamesake()
      ? say('renameAfterBlocks', { name: quote(name) })
      : undefined)
  );
}

/** Why a name cannot be given, if it cannot: the renamed text must read back with the same bindings. */
export function renameObstacle(
  named: Named,
  newName: string,
  reading: Reading,
): Message | undefined {
  const { subject, faulty, blocksAreGuessed } = reading;
  const { source, language } = subject;
  const doubt = doubtAbout(named, reading) ?? onFaultyLine(composed(newName), reading);
  if (doubt) return doubt;
  const sorted = named.places.toSorted((a, b) => a.start - b.start);
  const text =
    sorted
      .map(({ start }, at) => source.slice(sorted[at - 1]?.end ?? 0, start) + newName)
      .join('') + source.slice(sorted.at(-1)!.end);
  const renamed = newName.match(WORDS)?.[0] === newName ? readingOf(text, language) : undefined;
  if (renamed?.faulty.length !== faulty.length || renamed.blocksAreGuessed !== blocksAreGuessed)
    return say('badNewName', { name: quote(newName), language: language.title });
  return shapeOf(renamed.subject) === shapeOf(subject)
    ? doubtAbout({ name: composed(newName), places: [] }, renamed)
    : say('nameTaken', { name: quote(newName) });
}
