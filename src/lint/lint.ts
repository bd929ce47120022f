import { distinctFaults } from '../analysis/resolve-names.js';
import { byPlace, withinMemory } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import { commentsOf } from '../model/comments.js';
import { reserve } from '../model/heap.js';
import type { Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { parseProgram } from '../syntax/parse.js';
import { withoutConsequences } from './consequences.js';
import type { Rule } from './rule.js';
import { DEFAULT_RULES, RULE_CODES } from './rules.js';
import { Subject, type PortabilityCheck } from './subject.js';
import { withoutSuppressed } from './suppressions.js';
import { certainTypeErrors } from './type-errors.js';

const MAX_FIX_ROUNDS = 20;
const BYTES_A_REPORTED_FINDING = 1500;

export interface LintSettings {
  rules?: readonly Rule[];
  checkPortability?: PortabilityCheck;
}

export interface Linted {
  problems: Problem[];
  subject?: Subject;
}

/** Errors that no setting turns off, and then the rules' findings, in source order. */
function problemsOf(subject: Subject, rules: readonly Rule[]): Problem[] {
  const { names, problems: blocking } = subject.analysis;
  const errors = [
    ...blocking,
    ...distinctFaults(names).filter(({ code }) => !RULE_CODES.includes(code)),
    ...certainTypeErrors(subject),
  ];
  const faults = new Set<object>(names.faults.values());
  const findings = rules.flatMap((rule) =>
    [...rule.check(subject)].map((finding): Problem => ({
      ...finding,
      code: rule.code,
      severity: faults.has(finding) ? 'error' : 'warning',
    })),
  );
  reserve(findings.length * BYTES_A_REPORTED_FINDING);
  return [...errors, ...withoutSuppressed(findings, subject)].sort(byPlace);
}

function check(subject: Subject, rules: readonly Rule[]): Linted {
  const { language, checkPortability } = subject;
  const problems = withoutConsequences(problemsOf(subject, rules), subject.source, (corrected) => {
    const { program } = parseProgram(corrected, language);
    return (
      program &&
      problemsOf(new Subject(corrected, program, language, checkPortability, true), rules)
    );
  });
  return { problems, subject };
}

export function lintSource(
  source: string,
  language: Language,
  { rules = DEFAULT_RULES, checkPortability }: LintSettings = {},
): Linted {
  const { program, problems } = parseProgram(source, language);
  if (!program) return { problems };
  return withinMemory(() => check(new Subject(source, program, language, checkPortability), rules));
}

const commentTexts = (program: Program): string =>
  commentsOf(program.body)
    .map(({ text }) => text)
    .join('\n');

/** Applies safe fixes until none is left. A round that would break the syntax or lose a comment is dropped. */
export function fixSource(
  source: string,
  language: Language,
  settings?: LintSettings,
): { text: string; fixed: number; problems: Problem[] } {
  let [text, fixed, linted] = [source, 0, lintSource(source, language, settings)];
  for (let round = 0; round < MAX_FIX_ROUNDS; round++) {
    let [next, position, applied] = ['', 0, 0];
    for (const fix of linted.problems
      .flatMap((problem) => problem.fix ?? [])
      .sort((a, b) => a.start - b.start)) {
      if (fix.start < position) continue;
      [next, position, applied] = [
        next + text.slice(position, fix.start) + fix.text,
        fix.end,
        applied + 1,
      ];
    }
    if (applied === 0) break;
    next += text.slice(position);
    const again = lintSource(next, language, settings);
    if (
      !again.subject ||
      commentTexts(again.subject.program) !== commentTexts(linted.subject!.program)
    )
      break;
    [text, fixed, linted] = [next, fixed + applied, again];
  }
  return { text, fixed, problems: linted.problems };
}
