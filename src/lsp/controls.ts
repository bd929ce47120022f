import type { Controls } from '../diagnostics/catalogue.js';

/** They name only what every editor has. */
export const EDITOR_CONTROLS: Controls = {
  maxArrayControl: ['the translation’s array limit', 'o limite de vetores da tradução'],
  maxDepthControl: ['the translation’s depth limit', 'o limite de recursão da tradução'],
  editionControl: ['choose the manual’s edition', 'escolha a edição do manual'],
  styleControl: ['choose the exact style', 'escolha o estilo exato'],
  answersControl: [
    'Give the answers when you translate,',
    'Informe as respostas na hora de traduzir,',
  ],
  commandsControl: ['Completion', 'O preenchimento automático'],
  languageControl: [
    'Save the file with the extension {extension}.',
    'Salve o arquivo com a extensão {extension}.',
  ],
  rulesControl: ['The manual', 'O manual'],
  memoryControl: ['remove what it does not need', 'tire o que ele não usa'],
};
