// name = ""   →  name = " "

import { quote, say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { eachExpression } from '../../model/walk.js';
import { refuse, type Context } from '../context.js';
import { isMisreadWhenStored } from '../facts/original-texts.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';

const visibly = (character: string): string =>
  /[\p{C}\p{Z}]/u.test(character)
    ? `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
    : quote(character);

function checkLiteral(node: N.TextLiteral, context: Context): void {
  const { unprintable, risky, dropsTabs } = context.profile.original!.texts!;
  const character = unprintable?.exec(node.value)?.[0];
  if (character)
    refuse(
      'unwritable-text',
      node,
      say('unprintableThere', { character: visibly(character) }),
      say('changeCharacterOrEdition', { edition: say('editionControl') }),
    );
  const word = risky?.exec(node.value)?.[0];
  if (word)
    context.warn('original', node, say('riskyText', { word: quote(word) }), say('rewordText'));
  if (dropsTabs && node.value.includes('\t'))
    context.warn('original', node, say('tabsDropped'), say('useSpaces'));
}

const run: Pass['run'] = (program, context) => {
  const limits = context.profile.original!.texts!;
  eachExpression(program.body, (node) => node.kind === 'Text' && checkLiteral(node, context));
  return lowerStatements(program, (node) => {
    if (node.kind !== 'Assign' || node.value.kind !== 'Text') return node;
    const { value } = node;
    if (isMisreadWhenStored(value, limits))
      context.warn('original', value, say('storedTextMisread'), say('printTextDirectly'));
    if (value.value !== '' || !limits.noEmpty) return node;
    context.warn('whitespace', value, say('emptyBecameBlank'));
    return { ...node, value: build.text(' ', value) };
  });
};

/** Reports the texts that an interpreter cannot take, and that could not be numbered or cannot be cut. */
export const checkTexts: Pass = {
  name: 'check texts',
  purpose: 'need',
  after: {
    'print templates': 'it judges texts as they are printed',
  },
  isFor: ({ profile }) => profile.original?.texts !== undefined,
  removes: [],
  worksOn: ['Text'],
  run,
};
