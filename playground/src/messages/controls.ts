import { nameControls, type MessageKey } from '../../../src/diagnostics/catalogue.js';
import type { Message } from '../../../src/model/problem.js';
import type { Control } from '../protocol.js';
import { STRINGS, type StringKey } from '../strings.js';

/** `{key}` stands for the label of a control, so that the two cannot drift apart. */
function labelled(english: string, portuguese = english): [string, string] {
  const filled = (text: string, at: number) =>
    text.replace(/\{(\w+)\}/g, (_, key: StringKey) => `“${STRINGS[key][at]}”`);
  return [filled(english, 0), filled(portuguese, 1)];
}

nameControls({
  maxArrayControl: labelled('{maxArray}'),
  maxDepthControl: labelled('{maxDepth}'),
  editionControl: labelled(
    'set {edition} to {manualEdition}',
    'mude {edition} para {manualEdition}',
  ),
  styleControl: labelled('choose {exactStyle}', 'escolha {exactStyle}'),
  answersControl: labelled(
    'Press {run} and type the answers',
    'Clique em {run} e digite as respostas',
  ),
  commandsControl: labelled('{help}'),
  languageControl: ['The text can stay as it is.', 'O texto pode ficar como está.'],
  rulesControl: labelled('{help}'),
  memoryControl: ['remove what it does not need', 'tire o que ele não usa'],
});

const ON_THE_PAGE: Partial<Record<MessageKey, Control>> = {
  maxArrayControl: 'max-array',
  maxDepthControl: 'max-depth',
  editionControl: 'edition',
  styleControl: 'style',
  commandsControl: 'help',
};

/** The control to show for a hint: the last of its arguments that names one. */
export const controlNamedBy = ({ args = {} }: Message): Control | undefined =>
  Object.values(args)
    .map((it) => (Array.isArray(it) ? it[0] : it))
    .map((it) => (typeof it === 'object' && 'key' in it ? ON_THE_PAGE[it.key] : undefined))
    .findLast(Boolean);
