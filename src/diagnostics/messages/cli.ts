export const cliMessages = {
  cannotRead: ['cannot read it: {reason}', 'não foi possível ler: {reason}'],
  cannotWrite: ['cannot write it: {reason}', 'não foi possível gravar: {reason}'],
  noSuchFile: ['there is no such file or folder', 'não existe esse arquivo ou pasta'],
  isFolder: ['it is a folder', 'é uma pasta'],
  noPermission: ['permission denied', 'permissão negada'],
  diskFull: ['the disk is full', 'o disco está cheio'],
  fileInUse: ['another program is using it', 'outro programa o está usando'],
  noMatch: ['no program matches this pattern', 'nenhum programa corresponde a este padrão'],
  noPrograms: ['No programs found.', 'Nenhum programa encontrado.'],
  unknownLanguage: [
    'cannot tell its language; give --from {languages}',
    'não sei qual é a linguagem; use --from {languages}',
  ],
  chooseFrom: ['Choose {choices}.', 'Escolha {choices}.'],
  wholeNumberBetween: [
    'Give a whole number from {min} to {max}.',
    'Dê um número inteiro de {min} a {max}.',
  ],
  internalError: [
    '{reason}. This is a bug in Quinteto; please report it.',
    '{reason}. Isto é um defeito do Quinteto; por favor, relate-o.',
  ],
  badPrettierConfig: [
    'its Prettier configuration is invalid: {reason}',
    'a configuração do Prettier para ele é inválida: {reason}',
  ],
  notUtf8: [
    'this file is not UTF-8, and Prettier would damage its accents; use `quinteto format`',
    'este arquivo não é UTF-8, e o Prettier estragaria seus acentos; use `quinteto format`',
  ],
  ignoredFile: [
    '{path}: skipped, as an ignore file lists it',
    '{path}: pulado, pois consta de um arquivo ignore',
  ],
  binarySkipped: [
    '{path}: skipped, as it is not a text file',
    '{path}: pulado, pois não é um arquivo de texto',
  ],
  powerShellGarbles: [
    "PowerShell's > and | may garble the accents. To save the program, use {flag}.",
    'O > e o | do PowerShell podem estragar os acentos. Para gravar o programa, use {flag}.',
  ],
  formattedFile: ['{path}: formatted', '{path}: formatado'],
  unformattedFile: ['{path}: not formatted', '{path}: não está formatado'],
  writeSummary: [
    '{changed} file(s) formatted, {unchanged} unchanged, {failed} with errors.',
    '{changed} arquivo(s) formatado(s), {unchanged} sem mudança, {failed} com erros.',
  ],
  checkSummary: [
    '{changed} file(s) to format, {unchanged} already formatted, {failed} with errors.',
    '{changed} arquivo(s) a formatar, {unchanged} já formatado(s), {failed} com erros.',
  ],
  lintSummary: [
    '{findings} finding(s) in {files} file(s).',
    '{findings} problema(s) em {files} arquivo(s).',
  ],
  fixableSummary: ['{count} can be fixed with --fix.', '{count} com correção por --fix.'],
  fixedSummary: ['{count} fixed.', '{count} corrigido(s).'],
  noOriginalEdition: [
    '--edition original is for Blank, GB and Krauts, not {language}',
    '--edition original é para Blank, GB e Krauts, não para {language}',
  ],
  fixStdinAlone: [
    'with --fix, standard input cannot be given along with files',
    'com --fix, a entrada padrão não pode vir junto com arquivos',
  ],
  stdinTwice: [
    'the program and --input cannot both be standard input',
    'o programa e --input não podem ser ambos a entrada padrão',
  ],
  overwritesSource: [
    '-o would overwrite {path}, which this translation reads',
    '-o apagaria {path}, que esta tradução lê',
  ],
  verified: [
    'Verified: on this input, both programs print the same.',
    'Verificado: com esta entrada, os dois programas imprimem o mesmo.',
  ],
  playgroundReady: [
    'The playground is at {url} (Ctrl-C stops it).',
    'O playground está em {url} (Ctrl-C encerra).',
  ],
  playgroundMissing: [
    'this copy was built without the playground; run `npm run build -- --playground` in a clone',
    'esta cópia foi compilada sem o playground; rode `npm run build -- --playground` em um clone',
  ],
  cannotListen: [
    'cannot listen on port {port} ({reason}); try another with --port',
    'não foi possível usar a porta {port} ({reason}); tente outra com --port',
  ],
  helpProgram: [
    'Format, lint, translate and run Blank, Krauts, GB, VAL and BFS.',
    'Formata, analisa, traduz e executa Blank, Krauts, GB, VAL e BFS.',
  ],
  helpVersion: ['show the version', 'mostra a versão'],
  helpHelp: ['show this help', 'mostra esta ajuda'],
  helpExamples: ['Examples:', 'Exemplos:'],
  helpLocale: ['language of the messages', 'idioma das mensagens'],
  helpFrom: [
    'language of the source, if its extension does not say',
    'linguagem do programa, se a extensão não disser',
  ],
  helpFormat: [
    "print files, folders or globs in the canonical style ('-' is standard input)",
    "escreve arquivos, pastas ou padrões no estilo canônico ('-' é a entrada padrão)",
  ],
  helpWrite: ['rewrite the files', 'regrava os arquivos'],
  helpCheck: [
    'exit 1 if a file is not formatted',
    'termina com 1 se algum arquivo não estiver formatado',
  ],
  helpDiff: ['show what would change', 'mostra o que mudaria'],
  helpSkipBinary: [
    'pass over binary files, even those that are named',
    'pula arquivos binários, mesmo os indicados pelo nome',
  ],
  helpLint: ['find errors and likely mistakes', 'encontra erros e prováveis enganos'],
  helpFix: ['apply the safe fixes', 'aplica as correções seguras'],
  helpReport: ['form of the report', 'formato do relatório'],
  helpSelect: [
    'use only these rules, separated by commas',
    'usa só estas regras, separadas por vírgulas',
  ],
  helpExtendSelect: ['use these rules too', 'usa também estas regras'],
  helpIgnore: ['leave these rules out', 'deixa estas regras de fora'],
  helpTargets: [
    'languages that the `portable` rule checks',
    'linguagens que a regra `portable` verifica',
  ],
  helpConfig: [
    'use this file instead of the nearest quinteto.json',
    'usa este arquivo em vez do quinteto.json mais próximo',
  ],
  helpTranslate: ['write a program in another language', 'escreve um programa em outra linguagem'],
  helpTo: ['language to write', 'linguagem de destino'],
  helpOutput: [
    'write to a file; in PowerShell, use this and not >',
    'grava em um arquivo; no PowerShell, use isto em vez de >',
  ],
  helpRunResult: [
    'run the translation instead of printing it',
    'executa a tradução em vez de mostrá-la',
  ],
  helpVerify: [
    'run both programs on the same input and compare',
    'executa os dois programas com a mesma entrada e compara',
  ],
  helpStrict: ['refuse instead of warning', 'recusa em vez de avisar'],
  helpInput: [
    'answers for --run and --verify; built into a Krauts program',
    'respostas para --run e --verify; embutidas em um programa Krauts',
  ],
  helpEdition: [
    "write for the manual (default) or the authors' interpreter",
    'escreve para o manual (padrão) ou para o interpretador dos autores',
  ],
  helpMaxArray: [
    'elements of an array whose size is not known (default 32)',
    'elementos de um vetor de tamanho desconhecido (padrão 32)',
  ],
  helpMaxDepth: [
    'depth of a recursion in a language without functions (default 32)',
    'profundidade de uma recursão em linguagem sem funções (padrão 32)',
  ],
  helpMaxSteps: ['stop after this many steps', 'para depois de tantos passos'],
  helpRun: ['run a program', 'executa um programa'],
  helpEngine: ['how to run it', 'como executá-lo'],
  helpTrace: [
    'show the desk-check table on standard error',
    'mostra o teste de mesa na saída de erro',
  ],
  helpFloat32: ["round BFS's `float` to 4 bytes", 'arredonda o `float` de BFS para 4 bytes'],
  helpExplain: [
    'explain a lint rule, or list them all',
    'explica uma regra do lint, ou lista todas',
  ],
  helpPlayground: ['serve the playground on this computer', 'abre o playground neste computador'],
  helpPort: [
    'port on 127.0.0.1 (default 5155; 0 picks a free one)',
    'porta em 127.0.0.1 (padrão 5155; 0 escolhe uma livre)',
  ],
  helpLsp: [
    'start the language server for an editor',
    'inicia o servidor de linguagem para um editor',
  ],
  helpStdio: ['talk over standard input and output', 'conversa pela entrada e saída padrão'],
} as const;
