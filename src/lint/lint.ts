import { distinctFaults } from '../analysis/resolve-names.js';
import { byPlace, withinMemory } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import { commentsOf } from '../model/comments.js';
import { reserve } from '../model/heap.js';
import type { Program } from '../model/nodes.js';
import type { Edit, Problem } from '../model/problem.js';
import { parseProgram } from '../syntax/parse.js';
import { withoutConsequences } from './consequences.js';
import type { Rule } from './rule.js';
import { DEFAULT_RULES, RULE_CODES } from './rules.js';
import { Subject, type Advisers, type SubjectSettings } from './subject.js';
import { withoutSuppressed } from './suppressions.js';

const MAX_FIX_ROUNDS = 20;
const BYTES_A_REPORTED_FINDING = 1500;

export interface LintSettings extends SubjectSettings {
  rules?: readonly Rule[];
}

export interface Linted {
  problems: Problem[];
  subject?: Subject;
}

/** Errors that no setting turns off, and then the rules' findings, in source order. */
function problemsOf(subject: Subject, rules: readonly Rule[]): Problem[] {
  const { names } = subject.analysis;
  const errors = [
    ...subject.blocking,
    ...distinctFaults(names).filter(({ code }) => !RULE_CODES.includes(code)),
    ...subject.typeErrors,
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
  const { source, language, checkPortability, advisers } = subject;
  const problems = problemsOf(subject, rules);
  const after = (edit: Edit) => {
    const corrected = advisers!.appliedAll(source, [edit])!;
    const { program } = parseProgram(corrected, language);
    return (
      program && problemsOf(new Subject(corrected, program, language, { checkPortability }), rules)
    );
  };
  return {
    problems: advisers
      ? withoutConsequences(problems, source, advisers.trialsFor(source), after)
      : problems,
    subject,
  };
}

/** Without `advisers` it tells only whether there is anything to report. */
export function lintSource(
  source: string,
  language: Language,
  { rules = DEFAULT_RULES, ...settings }: LintSettings = {},
): Linted {
  const { program, problems } = parseProgram(source, language);
  return withinMemory(() => {
    if (program) return check(new Subject(source, program, language, settings), rules);
    return { problems: explained(problems, source, language, settings.advisers) };
  });
}

/** The parser's first error, as every mistake that the program has. */
export function explained(
  problems: Problem[],
  source: string,
  language: Language,
  advisers?: Advisers,
): Problem[] {
  const mistakes =
    advisers && problems[0]?.message.key === 'doesNotParse'
      ? advisers.syntaxErrorsIn(source, language)
      : [];
  return mistakes.length > 0 ? mistakes : problems;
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
