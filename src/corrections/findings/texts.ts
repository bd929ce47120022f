import { replace, Written } from '../../analysis/written.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { contains, type Span } from '../../model/span.js';
import type { Corrections } from '../correction.js';
import { rewriting } from '../meaning/rewriting.js';
import { unformatted } from '../writing/prints.js';

export interface Mention extends Span {
  name: string;
  text: N.TextLiteral;
  print: N.Print;
}

/** Takes the names that one text mentions out of it. */
export function* inserting(written: Written, mentions: readonly Mention[]): Corrections {
  const { phrases, source } = written;
  const words = mentions
    .filter((word) => mentions.find((other) => contains(other, word)) === word)
    .sort((a, b) => a.start - b.start);
  if (!phrases.text)
    return yield { reason: say('whyDollar'), edits: words.map((it) => replace(it, `$${it.name}`)) };
  const { text, print } = words[0]!;
  const { join } = phrases.signs;
  const { start, end } = text.inner ?? text;
  const literal = (from: number, to: number) =>
    from < to ? [phrases.text!(source.slice(from, to))] : [];
  const pieces = [
    ...words.flatMap((word, at) => [
      ...literal(words[at - 1]?.end ?? start + 1, word.start),
      word.name,
    ]),
    ...literal(words.at(-1)!.end, join ? end - 1 : end),
  ];
  const edit = join
    ? replace(text, pieces.join(` ${join} `))
    : written.replaceStatement(print, ...pieces.map((piece) => phrases.print(piece.trimEnd())));
  yield { reason: say('whyNameOutsideText'), edits: [edit] };
}

/** `SysOut("%d of %d", a, b)`, with each value in the place of its mark. */
export function* unformatting(written: Written, print: N.Print): Corrections {
  const reason = say('whyValuesInPlace');
  yield* rewriting(written, print, reason, () => [{ ...print, parts: unformatted(print.parts) }]);
  yield { reason };
}

export function* unquoting(text: N.TextLiteral): Corrections {
  yield { reason: say('whyNoQuotes'), edits: [replace(text, String(Number(text.value)))] };
}
