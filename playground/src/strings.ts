import { LOCALES, type Locale } from '../../src/diagnostics/catalogue.js';

const STRINGS = {
  run: ['Run', 'Executar'],
  goOn: ['Continue', 'Continuar'],
  runKey: ['Ctrl+Enter', 'Ctrl+Enter'],
  step: ['Step', 'Passo'],
  stepKey: ['F8', 'F8'],
  stop: ['Stop', 'Parar'],
  format: ['Format', 'Formatar'],
  share: ['Share', 'Link'],
  dark: ['Dark', 'Escuro'],
  interfaceLanguage: ['Language of the page', 'Idioma da página'],
  source: ['Program', 'Programa'],
  editorHelp: [
    'Program. Tab indents; Escape then Tab leaves the editor.',
    'Programa. Tab recua; Esc e depois Tab sai do editor.',
  ],
  translation: ['Translation', 'Tradução'],
  examples: ['Examples…', 'Exemplos…'],
  problems: ['Problems', 'Problemas'],
  warnings: ['Warnings', 'Avisos'],
  line: ['line', 'linha'],
  variables: ['Variables', 'Variáveis'],
  after: ['Variables after line', 'Variáveis depois da linha'],
  testTrue: ['the test is true', 'o teste é verdadeiro'],
  testFalse: ['the test is false', 'o teste é falso'],
  output: ['Output', 'Saída'],
  answer: ['Type the input and press Enter', 'Digite a entrada e tecle Enter'],
  send: ['Send', 'Enviar'],
  endInput: ['End input', 'Fim da entrada'],
  stopped: ['Stopped.', 'Parado.'],
  same: ['✓ Same output', '✓ Mesma saída'],
  sameButBlanks: ['✓ Same output, whitespace aside', '✓ Mesma saída, exceto por espaços'],
  different: ['✗ Different output', '✗ Saída diferente'],
  copied: ['Link copied.', 'Link copiado.'],
  inAddress: ['The link is in the address bar.', 'O link está na barra de endereço.'],
  badLink: [
    'This link is damaged, or from a newer version.',
    'Este link está danificado, ou é de uma versão mais nova.',
  ],
  cannotFormat: ['Mend the syntax errors first.', 'Corrija primeiro os erros de sintaxe.'],
  previous: ['My previous program', 'Meu programa anterior'],
  replaced: ['Your previous program is under Examples.', 'Seu programa anterior está em Exemplos.'],
  notSaved: [
    'This browser is not keeping your draft.',
    'Este navegador não está guardando seu rascunho.',
  ],
  runToBuildIn: [
    'Run the program, and the answers you type are built in.',
    'Execute o programa, e as respostas digitadas serão embutidas.',
  ],
} as const;

export type StringKey = keyof typeof STRINGS;

export const word = (key: StringKey): string =>
  STRINGS[key][LOCALES.indexOf(document.documentElement.lang as Locale)]!;

/** Fills in every element that names a string. */
export function applyLocale(locale: Locale): void {
  document.documentElement.lang = locale;
  for (const node of document.querySelectorAll<HTMLElement>('[data-text], [data-label]')) {
    const { text, label, title, placeholder } = node.dataset as Partial<Record<string, StringKey>>;
    if (text) node.textContent = word(text);
    if (label) node.ariaLabel = word(label);
    if (title) node.title = word(title);
    if (placeholder) node.setAttribute('placeholder', word(placeholder));
  }
}
