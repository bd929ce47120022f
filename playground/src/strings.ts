import { pick } from '../../src/diagnostics/bilingual.js';
import type { Locale } from '../../src/diagnostics/catalogue.js';

/** English, then Brazilian Portuguese, with `{0}` and `{1}` where arguments go. */
export const STRINGS = {
  run: ['Run', 'Executar'],
  goOn: ['Continue', 'Continuar'],
  runKey: ['Ctrl+Enter', 'Ctrl+Enter'],
  step: ['Step', 'Passo'],
  stepKey: ['F8', 'F8'],
  stop: ['Stop', 'Parar'],
  format: ['Format', 'Formatar'],
  share: ['Share', 'Compartilhar'],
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
    'This link is damaged, too large, or from a newer version.',
    'Este link está danificado, é grande demais ou é de uma versão mais nova.',
  ],
  cannotFormat: ['Fix the syntax errors first.', 'Corrija primeiro os erros de sintaxe.'],
  cannotRun: [
    'The program did not run. Fix the errors listed above.',
    'O programa não foi executado. Corrija os erros listados acima.',
  ],
  oldOutput: ['(from before your last change)', '(de antes da sua última alteração)'],
  andMore: ['…and {0} more.', '…e mais {0}.'],
  search: ['Find', 'Buscar'],
  comment: ['Comment', 'Comentar'],

  programActions: ['Programs and files', 'Programas e arquivos'],
  myPrograms: ['My programs', 'Meus programas'],
  new: ['New', 'Novo'],
  open: ['Open file', 'Abrir arquivo'],
  download: ['Download', 'Baixar'],
  copy: ['Copy', 'Copiar'],
  close: ['Close', 'Fechar'],
  name: ['Name of the program', 'Nome do programa'],
  language: ['Language of the program', 'Linguagem do programa'],
  rename: ['Rename', 'Renomear'],
  delete: ['Delete', 'Excluir'],
  bin: ['Bin', 'Lixeira'],
  restore: ['Restore', 'Restaurar'],
  erase: ['Delete for good', 'Excluir de vez'],
  reallyErase: [
    'Delete “{0}” for good? This cannot be undone.',
    'Excluir “{0}” de vez? Não será possível desfazer.',
  ],
  noPrograms: [
    'Nothing yet. Whatever you write or change appears here.',
    'Nada ainda. Tudo o que você escrever ou alterar aparece aqui.',
  ],
  whereKept: [
    'They are kept as you type, in this browser only. To take one with you, download it.',
    'Eles são salvos enquanto você digita, só neste navegador. Para levar um com você, baixe-o.',
  ],
  untitled: ['Untitled', 'Sem título'],
  hello: ['Hello!', 'Olá!'],
  draft: ['Draft in', 'Rascunho em'],
  earlierDraft: ['Earlier draft in', 'Rascunho anterior em'],
  fromLink: ['From a link', 'Recebido por link'],
  unsaved: ['not saved', 'não salvo'],
  notSaved: [
    'This browser is not saving your work: its storage is full or turned off. Download your programs before you close the page.',
    'Este navegador não está salvando seu trabalho: o armazenamento está cheio ou desativado. Baixe seus programas antes de fechar a página.',
  ],
  keptBoth: [
    'Another tab changed this program too. This version is now “{0}”.',
    'Outra aba também alterou este programa. Esta versão agora se chama “{0}”.',
  ],
  deletedElsewhere: [
    'Another tab moved this program to the bin. Changing it brings it back.',
    'Outra aba mandou este programa para a lixeira. Se você o alterar, ele volta.',
  ],
  exampleOpened: ['This is an example.', 'Este é um exemplo.'],
  backTo: ['Back to “{0}”', 'Voltar para “{0}”'],
  stillListed: ['“{0}” is in My programs.', '“{0}” está em Meus programas.'],
  readAs: ['Reopen it as {0}', 'Reabrir como {0}'],
  fileOpened: ['Opened “{0}” as {1}.', '“{0}” foi aberto como {1}.'],
  fileTooLarge: ['“{0}” is too large to open.', '“{0}” é grande demais para abrir.'],
  fileUnreadable: ['“{0}” could not be read.', 'Não foi possível ler “{0}”.'],
  fileBinary: ['“{0}” is not a plain text file.', '“{0}” não é um arquivo de texto simples.'],
  codeCopied: ['Code copied.', 'Código copiado.'],
  cannotCopy: [
    'The browser did not allow copying. Select the code and press Ctrl+C.',
    'O navegador não permitiu copiar. Selecione o código e tecle Ctrl+C.',
  ],
  tooLargeForLink: [
    'This program is too large for a link. Download it instead.',
    'Este programa é grande demais para um link. Baixe o arquivo.',
  ],

  translating: ['Translating…', 'Traduzindo…'],
  fixToTranslate: [
    'The translation appears once the errors in the program are fixed.',
    'A tradução aparece quando os erros do programa forem corrigidos.',
  ],
  refused: [
    'There is no translation to {0} yet. The reason is below.',
    'Ainda não há tradução para {0}. Veja o motivo abaixo.',
  ],
  editTranslation: ['Edit this translation', 'Editar esta tradução'],
  copyTranslation: ['Copy the translation', 'Copiar a tradução'],
  downloadTranslation: ['Download the translation', 'Baixar a tradução'],
  shownOnly: [
    'This page does not run {0}. Download the translation, and run it on your computer.',
    'Esta página não executa {0}. Baixe a tradução e execute-a no seu computador.',
  ],
  translationOutput: ['Output of the translation', 'Saída da tradução'],
  nameIn: ['{0} in {1}', '{0} em {1}'],
  options: ['Options', 'Opções'],
  showOptions: ['Show the options', 'Ver as opções'],
  maxArray: ['Largest array', 'Tamanho dos vetores'],
  maxDepth: ['Deepest recursion', 'Níveis de recursão'],
  automatic: ['automatic', 'automático'],
  badBound: [
    'A bound is a whole number from 1 to {0}. Until then, it is automatic.',
    'O limite deve ser um número inteiro de 1 a {0}. Até lá, vale o automático.',
  ],
  edition: ['Edition', 'Edição'],
  manualEdition: ['As in the manual', 'Como no manual'],
  originalEdition: ["For the authors' interpreter", 'Para o interpretador original'],
  stoppedAtBound: [
    'The translation stopped at a bound. Raise it under “Options”.',
    'A tradução parou em um limite. Aumente-o em “Opções”.',
  ],

  decimals: ['Decimal places', 'Casas decimais'],
  badDecimals: [
    'Decimal places are a whole number from 0 to {0}. Until then, they are automatic.',
    'O número de casas decimais deve ser um inteiro de 0 a {0}. Até lá, vale o automático.',
  ],
  arrayBlock: ['Array', 'Vetor'],
  stackBlock: ['Stack', 'Pilha'],
  helperBlock: ['Added code', 'Código auxiliar'],
  variablesBlock: ['Added variables', 'Variáveis auxiliares'],
  lineCount: ['{0} lines', '{0} linhas'],

  debugsSource: ['The program, step by step', 'O programa, passo a passo'],
  debugsTranslation: ['The translation, step by step', 'A tradução, passo a passo'],
  stepTranslation: ['Step through the translation', 'Passo a passo da tradução'],
  stepBack: ['Step back', 'Voltar'],
  stepBackHelp: ['Undoes one step (Shift+F8)', 'Desfaz um passo (Shift+F8)'],
  stepInto: ['Step into', 'Avançar'],
  stepIntoHelp: [
    'Runs one line, and goes into any function that it calls (F8)',
    'Executa uma linha e entra nas funções que ela chamar (F8)',
  ],
  stepOver: ['Step over', 'Avançar sem entrar'],
  stepOverHelp: [
    'Runs one line, without going into functions (F10)',
    'Executa uma linha, sem entrar nas funções (F10)',
  ],
  stepOut: ['Step out', 'Sair da função'],
  stepOutHelp: [
    'Runs to the end of this function (Shift+F11)',
    'Executa até o fim desta função (Shift+F11)',
  ],
  goOnHelp: [
    'Runs to a breakpoint, which a click on a line number sets (Ctrl+Enter)',
    'Executa até um ponto de parada, que você marca clicando no número da linha (Ctrl+Enter)',
  ],
  pause: ['Pause', 'Pausar'],
  breakpointSet: ['Breakpoint set on line {0}.', 'Ponto de parada marcado na linha {0}.'],
  breakpointRemoved: [
    'Breakpoint removed from line {0}.',
    'Ponto de parada removido da linha {0}.',
  ],
  running: ['Running…', 'Executando…'],
  ended: ['The program has ended.', 'O programa terminou.'],
  nextLine: ['Line {0} runs next.', 'A próxima é a linha {0}.'],
  atBreakpoint: [
    'Paused at the breakpoint on line {0}.',
    'Pausado no ponto de parada da linha {0}.',
  ],
  backOnLine: ['Back on line {0}, after the call.', 'De volta à linha {0}, depois da chamada.'],
  readsOnLine: ['Line {0} is waiting for you to type.', 'A linha {0} espera que você digite.'],
  failedOnLine: ['An error stopped it on line {0}.', 'Um erro parou o programa na linha {0}.'],
  testTrue: ['The test on line {0} was true.', 'O teste da linha {0} deu verdadeiro.'],
  testFalse: ['The test on line {0} was false.', 'O teste da linha {0} deu falso.'],
  answersAhead: [
    'The next reads take what you typed before:',
    'As próximas leituras usam o que você já digitou:',
  ],
  typeAgain: ['Type again', 'Digitar de novo'],
  callStack: ['Calls and variables', 'Chamadas e variáveis'],
  mainProgram: ['Main program', 'Programa principal'],
  callMade: ['calls {0}', 'chama {0}'],
  callReturned: ['{0} returned {1}', '{0} retornou {1}'],
  callEnded: ['{0} ended', '{0} terminou'],
  deskCheck: ['Desk check', 'Teste de mesa'],
  noSteps: [
    'Each step adds a row here. To pause at a line, click its number.',
    'Cada passo aparece aqui. Para pausar em uma linha, clique no número dela.',
  ],
  lineColumn: ['Line', 'Linha'],
  testColumn: ['Test', 'Teste'],
  isTrue: ['true', 'verdadeiro'],
  isFalse: ['false', 'falso'],

  help: ['Help', 'Ajuda'],
  showHelp: ['Show the help', 'Ver a ajuda'],
  howToWrite: ['How to write {0}', 'Como escrever em {0}'],
  ifYouType: ['If you type', 'Se você digitar'],
  itPrints: ['It prints', 'A saída é'],
  insert: ['Insert', 'Inserir'],
  runExample: ['Run the example', 'Executar o exemplo'],
  keys: ['Keyboard shortcuts', 'Atalhos do teclado'],
  keyList: [
    '`Ctrl+Enter` runs, and `F8` does one step.\n`F10` steps over a call, `Shift+F11` out of one, and `Shift+F8` back.\n`F9` sets or removes a breakpoint.\n`Tab` accepts a suggestion, or indents.\n`Ctrl+Space` shows the suggestions.\n`Ctrl+/` or `Ctrl+;` comments lines out, and back in.\n`Ctrl+F` finds and replaces.\n`Ctrl+Z` undoes.\n`Esc` and then `Tab` leaves the editor.',
    '`Ctrl+Enter` executa, e `F8` dá um passo.\n`F10` avança sem entrar na função, `Shift+F11` sai dela, e `Shift+F8` volta um passo.\n`F9` marca ou desmarca um ponto de parada.\n`Tab` aceita uma sugestão, ou recua a linha.\n`Ctrl+Espaço` mostra as sugestões.\n`Ctrl+/` ou `Ctrl+;` comenta e descomenta linhas.\n`Ctrl+F` busca e substitui.\n`Ctrl+Z` desfaz.\n`Esc` e depois `Tab` sai do editor.',
  ],
} as const;

export type StringKey = keyof typeof STRINGS;

export const currentLocale = (): Locale => document.documentElement.lang as Locale;

export const word = (key: StringKey, ...args: string[]): string =>
  pick(STRINGS[key], currentLocale()).replace(/\{(\d)\}/g, (_, at: string) => args[Number(at)]!);

/** Fills in every element that names a string. */
export function applyLocale(locale: Locale): void {
  document.documentElement.lang = locale;
  for (const node of document.querySelectorAll<HTMLElement>(
    '[data-text], [data-label], [data-placeholder]',
  )) {
    const { text, label, title, placeholder } = node.dataset as Partial<Record<string, StringKey>>;
    if (text) node.textContent = word(text);
    if (label) node.ariaLabel = word(label);
    if (title) node.title = word(title);
    if (placeholder) node.setAttribute('placeholder', word(placeholder));
  }
}
