import { intactPartOf, type IntactPart } from '../corrections/syntax/intact-part.js';
import type { Language } from '../languages/language.js';
import { Subject } from '../lint/subject.js';
import { parseProgram } from '../syntax/parse.js';

/** A program with its names resolved: all of it or, after a syntax error, its intact part. */
export interface Reading extends Omit<IntactPart, 'program'> {
  subject: Subject;
}

export const wholeReading = (subject: Subject): Reading => ({
  subject,
  faulty: [],
  blocksAreGuessed: false,
});

export function partialReading(source: string, language: Language): Reading | undefined {
  const part = intactPartOf(source, language);
  return part && { ...part, subject: new Subject(source, part.program, language) };
}

export function readingOf(source: string, language: Language): Reading | undefined {
  const { program } = parseProgram(source, language);
  return program
    ? wholeReading(new Subject(source, program, language))
    : partialReading(source, language);
}
