import { LANGUAGES } from '../../../src/languages/all.js';
import { lintSource } from '../../../src/lint/lint.js';
import { withRemedy } from '../../../src/lint/run-remedy.js';
import type { Problem } from '../../../src/model/problem.js';
import { findingOf } from '../messages/finding.js';
import type { Finding, Text } from '../protocol.js';

/** Marks the errors that the lint reports too, so that the page shows each once. */
export function refusalsOf(problems: readonly Problem[], text: Text): Finding[] {
  const listed = lintSource(text.source, LANGUAGES[text.language]).problems;
  return problems.map((problem) => ({
    ...findingOf(problem, text),
    isListed: listed.some(({ code, start }) => code === problem.code && start === problem.start),
  }));
}

export const runFailureOf = (problem: Problem, text: Text): Finding =>
  findingOf(withRemedy(problem, text.source, LANGUAGES[text.language]), text);
