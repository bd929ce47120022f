import { quote, say } from '../diagnostics/catalogue.js';
import { byPlace, warning } from '../diagnostics/raise.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { commentsOf } from '../model/comments.js';
import type { Comment } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import type { Span } from '../model/span.js';
import { isKeepDirective } from '../syntax/block-printer.js';
import { commentScopes } from './comment-scopes.js';
import { RULE_CODES } from './rules.js';
import type { Subject } from './subject.js';

/** What follows `--` is the writer's reason. */
const DIRECTIVE = /^\s*quinteto-ignore(?![\w-]):?(.*?)(?:\s--.*)?$/s;

const codesIn = ({ text }: Comment): string[] | undefined =>
  DIRECTIVE.exec(text)?.[1]!
    .split(/[\s,]+/)
    .filter(Boolean);

/** Gives a test of whether a place is in any of the spans. Places must be asked in order. */
function sweep(spans: readonly Span[]): (place: number) => boolean {
  const sorted = spans.toSorted((a, b) => a.start - b.start);
  let [next, coveredUntil] = [0, -1];
  return (place) => {
    for (; (sorted[next]?.start ?? Infinity) <= place; next++)
      coveredUntil = Math.max(coveredUntil, sorted[next]!.end);
    return place < coveredUntil;
  };
}

const unknownRules = ({ program }: Subject): Problem[] =>
  commentsOf(program.body).flatMap((comment) =>
    (codesIn(comment) ?? [])
      .filter((code) => !RULE_CODES.includes(code))
      .map((code) =>
        warning(
          'unknown-rule',
          comment,
          say('unknownRule', { code: quote(code) }),
          didYouMean(code, RULE_CODES),
        ),
      ),
  );

/**
 * Drops the findings that a `quinteto-ignore` comment covers. Code under such a directive gets no
 * fix either: once it was gone, the directive would pass to its neighbour.
 */
export function withoutSuppressed(findings: readonly Problem[], subject: Subject): Problem[] {
  if (!/(?:quinteto|prettier)-ignore/.test(subject.source)) return [...findings];
  const directives = commentScopes(subject.program)
    .map((scope) => ({ ...scope, codes: codesIn(scope.comment) }))
    .filter(({ comment, codes }) => codes ?? isKeepDirective(comment));
  const isSuppressed = new Map(
    RULE_CODES.map((code) => [
      code,
      sweep(directives.filter(({ codes }) => codes?.length === 0 || codes?.includes(code))),
    ]),
  );
  const isDirected = sweep(directives);
  const kept = findings
    .toSorted(byPlace)
    .filter(({ code, start }) => !isSuppressed.get(code)!(start))
    .map((finding) => (isDirected(finding.start) ? { ...finding, fix: undefined } : finding));
  return [...kept, ...unknownRules(subject)];
}
