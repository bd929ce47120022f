import { quote, say } from '../diagnostics/catalogue.js';
import { warning } from '../diagnostics/problem.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { commentsOf } from '../model/comments.js';
import type { Problem } from '../model/problem.js';
import { RULE_CODES } from './rules.js';
import type { Subject } from './subject.js';

/** What follows `--` is the writer's reason. */
const DIRECTIVE = /^\s*quinteto-ignore(?![\w-]):?(.*?)(?:\s--.*)?$/s;

/** A `quinteto-ignore` comment covers its own line if code precedes it there, or else the next line of code. */
export function withoutSuppressed(
  findings: readonly Problem[],
  { source, program, lines }: Subject,
): Problem[] {
  if (!source.includes('quinteto-ignore')) return [...findings];
  const comments = commentsOf(program.body);
  const commentLines = new Set(
    comments.filter(({ sameLine }) => !sameLine).map(({ start }) => lines.lineOf(start)),
  );
  const suppressed = new Set<string>();
  const mistakes: Problem[] = [];
  for (const comment of comments) {
    const codes = DIRECTIVE.exec(comment.text)?.[1]!
      .split(/[\s,]+/)
      .filter(Boolean);
    if (!codes) continue;
    let line = lines.lineOf(comment.sameLine ? comment.start : comment.end);
    while (
      !comment.sameLine &&
      lines.startOf(line) < source.length &&
      (commentLines.has(line) || lines.textOf(line).trim() === '')
    )
      line++;
    for (const code of codes.length > 0 ? codes : RULE_CODES) {
      if (RULE_CODES.includes(code)) suppressed.add(`${line} ${code}`);
      else
        mistakes.push(
          warning(
            'unknown-rule',
            comment,
            say('unknownRule', { code: quote(code) }),
            didYouMean(code, RULE_CODES),
          ),
        );
    }
  }
  return [
    ...findings.filter(({ start, code }) => !suppressed.has(`${lines.lineOf(start)} ${code}`)),
    ...mistakes,
  ];
}
