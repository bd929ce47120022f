import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { codeOf } from '../../model/queries.js';
import { bodiesOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';

/** Tabs against spaces cannot be compared, so only an indentation that extends another is deeper. */
const isDeeper = (inner: string | undefined, outer: string | undefined): boolean =>
  inner !== undefined &&
  outer !== undefined &&
  inner.length > outer.length &&
  inner.startsWith(outer);

export const misleadingIndentation: Rule = {
  code: 'misleading-indentation',
  doc: {
    what: [
      'A statement indented as if it were inside a block that has ended, or as if it were after a block that it is in.',
      'Um comando recuado como se estivesse dentro de um bloco que já terminou, ou como se viesse depois de um bloco em que ainda está.',
    ],
    why: [
      'The closing word decides where a block ends, not the indentation. Move one or the other; `quinteto format` shows how the program is read.',
      'Quem decide onde um bloco termina é a palavra que o fecha, não o recuo. Mova um dos dois; `quinteto format` mostra como o programa é lido.',
    ],
    language: 'blank',
    example: inBoth(
      'var n = ask\nif (n < 0)\n    show "«negative|negativo»"\nendif\n    n = 0 - n\nshow n',
    ),
    instead: inBoth(
      'var n = ask\nif (n < 0)\n    show "«negative|negativo»"\n    n = 0 - n\nendif\nshow n',
    ),
  },
  *check(subject) {
    const indentationOf = (node: { start: number } | undefined) =>
      node && subject.indentationAt(node.start);
    for (const code of subject.blocks.map(codeOf)) {
      for (const [at, node] of code.entries()) {
        const inside: N.Statement[] = codeOf(bodiesOf(node).at(-1) ?? []);
        if (inside.length === 0 || node.kind === 'Function') continue;
        const [own, body, next] = [indentationOf(node), indentationOf(inside[0]), code[at + 1]];
        if (!isDeeper(body, own)) continue;
        const line = subject.lines.lineOf(node.start);
        if (indentationOf(next) === body)
          yield { ...subject.headOf(next!), message: say('looksInside', { line }) };
        if (inside.length > 1 && indentationOf(inside.at(-1)) === own)
          yield { ...subject.headOf(inside.at(-1)!), message: say('looksOutside', { line }) };
      }
    }
  },
};
