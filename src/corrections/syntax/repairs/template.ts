import { quote, say } from '../../../diagnostics/catalogue.js';
import { piecesOf } from '../../reading/pieces.js';
import { inPlaceOf, spanOfWords, textOf, type Words } from '../../reading/words.js';
import type { Scene } from '../../scene.js';
import { causeInHead } from '../heads.js';
import { fits } from '../strict.js';
import type { Repair } from './repair.js';

const countOf = (signs: string, text: string): number =>
  [...text].filter((it) => signs.includes(it)).length;

/** Without the parentheses around it, even if one is missing, or another key was pressed for it. */
function withoutFrame(raw: string): string {
  const excess = countOf('([{', raw) - countOf(')]}', raw);
  const lacksOpener = countOf('(', raw) < countOf(')', raw);
  if (raw.startsWith('(')) {
    const isClosed = raw.endsWith(')') ? countOf('(', raw) <= countOf(')', raw) : excess <= 0;
    const isWrongKey = /(?:\p{L}|[?!:])0$|[^:]\($/u.test(raw);
    return raw.slice(1, (isClosed && /[)\]}]$/.test(raw)) || isWrongKey ? -1 : undefined);
  }
  const isFramed = /^(?:\[[^\]]*[\])]|\{[^}]*[})])$/.test(raw) && excess === 0;
  if (isFramed || (lacksOpener && /^(?:\)|9[\p{L}$]).*\)$/u.test(raw))) return raw.slice(1, -1);
  return lacksOpener ? raw.replace(/\)$/, '') : raw;
}

/** A print whose text is written as GB's is, with no quotes, so that any sign in it is only a character. */
export function* bareTemplate(words: Words, scene: Scene): Iterable<Repair> {
  const head =
    scene.language.profile.output === 'template' ? piecesOf(words, scene)[0]!.head : undefined;
  const rest = words.filter(({ start }) => head && start >= head.end);
  if (head?.topic !== 'print' || rest.length === 0 || fits(textOf(words), scene)) return;
  const raw = textOf(rest).replace(/\s*;$/, '');
  const names = rest.filter(({ kind }) => kind === 'name');
  const areValues =
    names.length > 0 && names.every((word) => !word.text.startsWith('$') && scene.isVariable(word));
  if (areValues || /^\(?\s*f?['`]|["“”]|^\(.*\).*[^)]$/.test(raw)) return;
  const print = scene.spellings.commands.print!;
  const cause =
    causeInHead(head, 'print', scene) ??
    (raw.startsWith('(')
      ? {
          at: rest[0]!,
          message: say('unclosedBracket', { open: '`(`' }),
          advice: say('addBracket', { close: '`)`' }),
        }
      : { at: spanOfWords(rest), message: say('needsParentheses', { command: quote(print) }) });
  const inside = withoutFrame(raw);
  const command = [
    { ...head, kind: 'sign' as const, text: '#', end: head.start },
    { ...head, kind: 'name' as const, text: print.slice(1), space: '' },
  ];
  yield { cause, words: [...command, { ...inPlaceOf(rest, `(${inside})`, 'text'), space: ' ' }] };
}
