import { quote, say } from '../../../diagnostics/catalogue.js';
import { piecesOf } from '../../reading/pieces.js';
import { inPlaceOf, spanOfWords, textOf, type Words } from '../../reading/words.js';
import type { Scene } from '../../scene.js';
import { causeInHead } from '../heads.js';
import { fits } from '../strict.js';
import type { Repair } from './repair.js';

const countOf = (signs: string, text: string): number =>
  [...text].filter((it) => signs.includes(it)).length;

/** Without the parentheses around it, even if one is missing or is another kind of bracket. */
function withoutFrame(raw: string): string {
  const [openers, closers] = raw.endsWith(')') ? ['(', ')'] : ['([{', ')]}'];
  const isBalanced = countOf(openers, raw) <= countOf(closers, raw);
  if (raw.startsWith('(')) return raw.slice(1, isBalanced && /[)\]}]$/.test(raw) ? -1 : undefined);
  if (countOf('(', raw) >= countOf(')', raw)) return raw;
  return raw.replace(/^(?:\[(?!.*\])|\{(?!.*\})|\))(?=.*\)$)|\)$/g, '');
}

/** What may be a wrong key for a parenthesis, or else the text's own. */
const UNCLEAR_EDGES = [
  /^9(?=.*\)$)/, // 9o ano)
  /(?<=^\(.*\D)0$/, // (Placar 1x0
  /(?<=^\(.*)\($/, // (Perdeu :(
  /(?<=^\([^[{]*)[\]}]$/, // (Ganhou =]
  /^[[{](?=.*[\]}]$|[^\]}]*\)$)/, // [ERRO]
];

function unclearEdgeOf(raw: string, rest: Words, scene: Scene): string | undefined {
  const last = rest.at(-1)!;
  if (last.text.startsWith('$') && scene.isVariable(last)) return undefined;
  return UNCLEAR_EDGES.map((edge) => edge.exec(raw)?.[0]).find(Boolean);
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
  const edge = unclearEdgeOf(raw, rest, scene);
  const inside = withoutFrame(raw);
  const command = [
    { ...head, kind: 'sign' as const, text: '#', end: head.start },
    { ...head, kind: 'name' as const, text: print.slice(1), space: '' },
  ];
  const advice = edge && say('parenthesisOrText', { found: quote(edge) });
  yield {
    cause: advice ? { ...cause, advice, isGuess: true } : cause,
    words: [...command, { ...inPlaceOf(rest, `(${inside})`, 'text'), space: ' ' }],
  };
}
