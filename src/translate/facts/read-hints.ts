// What the words around a read say of its answer. They count only where no use of the value decides.

import { plainWords } from '../../diagnostics/suggest.js';
import type * as N from '../../model/elaborated.js';
import { addTo } from '../../model/groups.js';
import { writtenName } from '../../model/names.js';
import { isTrivia } from '../../model/queries.js';
import { eachExpression, eachStatement } from '../../model/walk.js';
import { readsForSeveralCallers, readsGivenBy, readsInOneVector } from './shared-reads.js';

/** After one of these, a word may only say whose the thing is that is asked for: `vagas no curso`. */
const PREPOSITION = /\b(?:d[aeo]|n[ao]|ao|em|por|(?:of|in)(?: the)?) /.source;
const asked = ({ source }: RegExp) => new RegExp(`(?<!${PREPOSITION})(?:${source})`);

const KINDS_OF_TEXT =
  /nom[eb](?!no)|name(?!nt)|\bsigla|apelido|texto?\b|palavra|\bword|frase|(?<!de)senha|password|mensagem|message|letra|letter|titulo|title|endereco/;
const TEXT_WORDS = asked(
  new RegExp(`${KINDS_OF_TEXT.source}|\\b(?:cidade|curso|city|rua\\b|cor\\b)`),
);
const NUMBER_WORDS =
  /numer|number|\bnum|\bidade|\bage\b|\bnota|grade|valor|value|\bquant|qtd|total|\banos?\b|year|altura|populac|habitantes/;
/** Numbers that are no count, even as a loop's limit. The `altura` of a drawing is one. */
const MEASURE_WORDS =
  /preco|price|peso|salario|saldo|\bmedia|average|velocidade|distancia|temperatura/;
/** A weaker sign: `jogador1` may be a score. */
const NAMED_THINGS = asked(
  /(?<!\bd[ao]s )(?:alun[oa]\b|client|produto\b|usuari|pessoa\b|jogador\b|funcionari|atleta\b|\btime\b|animal|\bpais\b|estado|fruta|livro|filme|sexo|mail|disciplina|materia|\bchama|\bquem\b|student|\buser|player)/,
);

/** `texts` is a plural, such as `palavras`, which may also be how many there are. A `mention` follows a preposition, and only casts doubt. */
export type Hint = 'number' | 'measure' | 'text' | 'texts' | 'thing' | 'mention';

const SIGNS: [Hint, RegExp][] = [
  ['number', NUMBER_WORDS],
  ['measure', MEASURE_WORDS],
  ['text', new RegExp(`${TEXT_WORDS.source}(?!s(?![a-z]))`)],
  ['texts', new RegExp(`${TEXT_WORDS.source}s(?![a-z])`)],
  ['thing', NAMED_THINGS],
  ['mention', new RegExp(`(?<=${PREPOSITION})(?:${KINDS_OF_TEXT.source})`)],
];

const LINK = /\b(?:d[aeo]s?|com|of|with)\b/;
const ADDRESS = /[,:-]|\b(?:digite|informe|enter|type)\b/;
const HOW_MANY = /\bquant[ao]s\b|how many/;
const OPENS_WITH_HOW_MANY = /^\W*(?:\w{1,3} )?(?:quant[ao]s|how many)\b/;

/** The first of the words says what is asked for, as in `filme do ano`. But `Aluno 1, nota` only addresses someone. */
function hintsInSentence(words: string): Hint[] {
  const signs = SIGNS.map(([hint, pattern]) => ({ hint, at: words.search(pattern) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  if (OPENS_WITH_HOW_MANY.test(words)) return ['number'];
  if (HOW_MANY.test(words))
    return signs.some(({ hint }) => hint === 'text') ? ['number', 'text'] : ['number'];
  const [first, second] = signs;
  // The size of a text may be what is asked for, or why the text is.
  if (words.includes('tamanho') && KINDS_OF_TEXT.test(words)) return ['number', 'mention'];
  if (!first) return [];
  if (!second || (first.hint !== 'thing' && first.hint !== 'mention')) return [first.hint];
  const between = words.slice(first.at, second.at);
  if (LINK.test(between)) return [first.hint];
  return ADDRESS.test(between) ? [second.hint] : [first.hint, second.hint];
}

const hintsIn = (text: string): Hint[] =>
  plainWords(text)
    .split(/[.!?] |\n/)
    .flatMap(hintsInSentence);

const textOf = (node: N.Expression | undefined): string =>
  node?.kind === 'Text' ? node.value : '';

/** By the place of each read: from its sample answer, or else its variable's name and its prompt, at each call that gives it too. */
export function hintsByRead(program: N.Program): Map<number, Hint[]> {
  const hints = new Map<number, Hint[]>();
  const note = (place: number, ...texts: string[]) =>
    texts.flatMap(hintsIn).forEach((hint) => addTo(hints, place, hint));
  const readsOf = readsGivenBy(program);
  let prompt = '';
  eachStatement(program.body, (node) => {
    if (node.kind === 'Assign') {
      const { target, value } = node;
      if (value.kind === 'Read') note(value.start, writtenName(target.name), prompt);
      if (value.kind === 'Call')
        for (const place of readsOf(value))
          note(place, writtenName(target.name), textOf(value.args[0]));
    }
    if (!isTrivia(node)) prompt = node.kind === 'Print' ? textOf(node.parts[0]) : '';
  });
  eachExpression(program.body, (node) => {
    if (node.kind === 'Read' && node.sample !== undefined)
      hints.set(node.start, [/^[-+\d.,\s]+$/.test(node.sample) ? 'number' : 'text']);
  });
  return hints;
}

/** The places of the reads that are no count wherever they go: one that asks for something like a price, or a shared one. */
export const uncountedReads = (program: N.Program): number[] => [
  ...[...hintsByRead(program)].flatMap(([place, hints]) =>
    hints.every((hint) => hint === 'measure') ? place : [],
  ),
  ...readsForSeveralCallers(program),
  ...readsInOneVector(program),
];
