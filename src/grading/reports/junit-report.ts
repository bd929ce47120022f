import type { Locale } from '../../diagnostics/catalogue.js';
import { detailsOf, summaryOf } from './describe-failure.js';
import { harmless, titleOf, type CaseResult, type Grades, type ProgramResult } from './results.js';

/** XML cannot hold control characters even as references, so they go first. */
const escaped = (text: string): string =>
  harmless(text).replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`);

const attributes = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}="${escaped(String(value))}"`)
    .join(' ');

function counts(results: readonly CaseResult[]) {
  const count = (wanted: string) => results.filter(({ status }) => status === wanted).length;
  const failures = count('wrong');
  return { tests: results.length, failures, errors: results.length - failures - count('passed') };
}

function testCase(result: CaseResult, program: ProgramResult, locale: Locale): string[] {
  const { status } = result;
  const opening = `    <testcase ${attributes({ name: result.case.name, classname: titleOf(program), file: program.path })}`;
  if (status === 'passed') return [`${opening}/>`];
  const tag = status === 'wrong' ? 'failure' : 'error';
  const details = detailsOf(result, program, { locale }).map(escaped).join('\n');
  return [
    `${opening}>`,
    `      <${tag} ${attributes({ type: status, message: summaryOf(result, program, locale) })}>${details}</${tag}>`,
    '    </testcase>',
  ];
}

/** A suite for each program. */
export function junitReport({ programs, locale }: Grades): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${attributes({ name: 'quinteto', ...counts(programs.flatMap(({ results }) => results)) })}>`,
    ...programs.flatMap((program) => [
      `  <testsuite ${attributes({ name: titleOf(program), ...counts(program.results) })}>`,
      ...program.results.flatMap((result) => testCase(result, program, locale)),
      '  </testsuite>',
    ]),
    '</testsuites>',
    '',
  ].join('\n');
}
