import { LANGUAGES } from '../../../src/languages/all.js';
import { lintSource } from '../../../src/lint/lint.js';
import { advisers, withAdvice } from '../../../src/lint/with-advice.js';
import type { Problem } from '../../../src/model/problem.js';
import { findingOf } from '../messages/finding.js';
import type { Finding, Text } from '../protocol.js';

/** Marks the errors that the lint reports too, so that the page shows each once. */
export function refusalsOf(problems: Problem[], text: Text): Finding[] {
  const listed = lintSource(text.source, LANGUAGES[text.language], { advisers }).problems;
  return withAdvice(problems, text.source, LANGUAGES[text.language]).map((problem) => ({
    ...findingOf(problem, text),
    isListed: listed.some(({ code, start }) => code === problem.code && start === problem.start),
  }));
}

export const runFailureOf = (problem: Problem, text: Text): Finding =>
  findingOf(withAdvice([problem], text.source, LANGUAGES[text.language])[0]!, text);
