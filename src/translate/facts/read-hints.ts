// What the words around a read say of its answer. They count only where no use of the value decides.

import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/elaborated.js';
import { writtenName } from '../../model/names.js';
import { isTrivia } from '../../model/queries.js';
import { eachExpression, eachStatement } from '../../model/walk.js';

const TEXT_WORDS =
  /nom[eb]|name|apelido|texto?\b|palavra|word|frase|cidade|city|senha|password|mensagem|message|letra|letter|titulo|title|curso|endereco|\bcor\b/;
const NUMBER_WORDS =
  /numer|number|\bnum|\bidade|\bage\b|\bnota|grade|valor|value|quant|qtd|total|preco|price|\banos?\b|year|peso|altura|salario|saldo|\bmedia|average/;
/** A weaker sign: `jogador1` may be a score. After `do` or `of`, something else is asked for. */
const NAMED_THINGS =
  /(?<!\b(?:d[aeo]s?|of|of the) )(?:alun[oa]\b|client|produto\b|usuari|pessoa\b|jogador\b|funcionari|atleta\b|\btime\b|animal|\bpais\b|estado|fruta|livro|filme|sexo|mail|disciplina|materia|\bchama|\bquem\b|student|\buser|player)/;

export type Hint = 'number' | 'text' | 'thing';

const SIGNS: [Hint, RegExp][] = [
  ['number', NUMBER_WORDS],
  ['text', TEXT_WORDS],
  ['thing', NAMED_THINGS],
];

/** In `nome do aluno com a maior nota`, the first of the words says what is asked for. */
function hintIn(text: string): Hint | undefined {
  const words = plain(text.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' '));
  return SIGNS.map(([hint, pattern]) => ({ hint, at: words.search(pattern) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => Number(a.hint === 'thing') - Number(b.hint === 'thing') || a.at - b.at)[0]
    ?.hint;
}

/** By the place of each read: from its sample answer, its variable's name, or the prompt before it. */
export function hintsByRead(program: N.Program): Map<number, Hint> {
  const hints = new Map<number, Hint>();
  let prompt = '';
  eachStatement(program.body, (node) => {
    if (node.kind === 'Assign' && node.value.kind === 'Read') {
      const found = [writtenName(node.target.name), prompt].flatMap((it) => hintIn(it) ?? []);
      const hint = found.find((it) => it !== 'thing') ?? found[0];
      if (hint) hints.set(node.value.start, hint);
    }
    if (!isTrivia(node))
      prompt = node.kind === 'Print' && node.parts[0]?.kind === 'Text' ? node.parts[0].value : '';
  });
  eachExpression(program.body, (node) => {
    if (node.kind === 'Read' && node.sample !== undefined)
      hints.set(node.start, /^[-+\d.,\s]+$/.test(node.sample) ? 'number' : 'text');
  });
  return hints;
}
