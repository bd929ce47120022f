export const cliMessages = {
  cannotRead: ['cannot read it: {reason}', 'não foi possível ler: {reason}'],
  cannotWrite: ['cannot write it: {reason}', 'não foi possível gravar: {reason}'],
  noSuchFile: ['there is no such file or folder', 'o arquivo ou a pasta não existe'],
  isFolder: ['it is a folder', 'é uma pasta'],
  noPermission: ['permission denied', 'permissão negada'],
  diskFull: ['the disk is full', 'o disco está cheio'],
  fileInUse: ['another program is using it', 'está em uso por outro programa'],
  noMatch: ['no program matches this pattern', 'nenhum programa corresponde a este padrão'],
  noPrograms: ['No programs found.', 'Nenhum programa encontrado.'],
  unknownLanguage: [
    'cannot tell its language; give --from {languages}',
    'a extensão não indica a linguagem; use --from {languages}',
  ],
  chooseFrom: ['Choose {choices}.', 'Escolha {choices}.'],
  wholeNumberBetween: [
    'Give a whole number from {min} to {max}.',
    'Informe um número inteiro de {min} a {max}.',
  ],
  internalError: [
    '{reason}. This is a bug in Quinteto; please report it.',
    '{reason}. Isto é um defeito do Quinteto; por favor, avise quem o mantém.',
  ],
  badPrettierConfig: [
    'its Prettier configuration is invalid: {reason}',
    'a configuração do Prettier para este arquivo é inválida: {reason}',
  ],
  notUtf8: [
    'this file is not UTF-8, and Prettier would damage its accents; use `quinteto format`',
    'este arquivo não está em UTF-8, e o Prettier estragaria seus acentos; use `quinteto format`',
  ],
  ignoredFile: [
    '{path}: skipped, as an ignore file lists it',
    '{path}: ignorado, pois está no .gitignore ou no .prettierignore',
  ],
  binarySkipped: [
    '{path}: skipped, as it is not a text file',
    '{path}: ignorado, pois não é um arquivo de texto',
  ],
  powerShellGarbles: [
    "PowerShell's > and | may garble the accents. To save this, use {flag}.",
    'O > e o | do PowerShell podem estragar os acentos. Para gravar em um arquivo, use {flag}.',
  ],
  formattedFile: ['{path}: formatted', '{path}: formatado'],
  unformattedFile: ['{path}: not formatted', '{path}: não está formatado'],
  writeSummary: [
    '{changed} {changed:file|files} formatted, {unchanged} unchanged, {failed} with errors.',
    '{changed} {changed:arquivo formatado|arquivos formatados}, {unchanged} sem alteração, {failed} com erros.',
  ],
  checkSummary: [
    '{changed} {changed:file|files} to format, {unchanged} already formatted, {failed} with errors.',
    '{changed} {changed:arquivo|arquivos} para formatar, {unchanged} já {unchanged:formatado|formatados}, {failed} com erros.',
  ],
  lintSummary: [
    '{findings} {findings:finding|findings} in {files} {files:file|files}.',
    '{findings} {findings:problema|problemas} em {files} {files:arquivo|arquivos}.',
  ],
  fixableSummary: [
    '{count} can be fixed with --fix.',
    '{count} {count:pode ser corrigido|podem ser corrigidos} com --fix.',
  ],
  fixedSummary: ['{count} fixed.', '{count} {count:corrigido|corrigidos}.'],
  noOriginalEdition: [
    '--edition original is for Blank, GB and Krauts, not {language}',
    '--edition original só vale para Blank, GB e Krauts, não para {language}',
  ],
  fixStdinAlone: [
    'with --fix, standard input cannot be given along with files',
    'com --fix, a entrada padrão não pode vir junto com arquivos',
  ],
  stdinTwice: [
    'the program and --input cannot both be standard input',
    'o programa e --input não podem vir os dois da entrada padrão',
  ],
  overwritesSource: [
    '-o would overwrite {path}, which this translation reads',
    '-o gravaria por cima de {path}, que é usado nesta tradução',
  ],
  verified: [
    'Verified: on this input, both programs print the same.',
    'Verificado: com esta entrada, os dois programas imprimem a mesma coisa.',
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
  nothingToExplain: [
    'there is no code or language {word}. {hint}',
    'não existe código nem linguagem com o nome {word}. {hint}',
  ],
  explainLists: ['`quinteto explain` lists them.', '`quinteto explain` mostra a lista.'],
  howToExplain: [
    '`quinteto explain CODE` explains one, with an example.\n`quinteto explain LANGUAGE` shows the cheat sheet of {languages}.',
    '`quinteto explain CÓDIGO` explica um deles, com um exemplo.\n`quinteto explain LINGUAGEM` mostra o resumo de {languages}.',
  ],
  lintRulesTitle: ['Lint rules', 'Regras do lint'],
  asLintRule: ['{code}, as a lint rule', '{code}, como regra do lint'],
  exampleLabel: ['Example:', 'Exemplo:'],
  exampleFile: ['example{extension}', 'exemplo{extension}'],
  answersFile: ['answers.txt', 'respostas.txt'],
  commandAlone: ['Command: `{command}`', 'Comando: `{command}`'],
  commandAndInput: [
    'Command: `{command}`, with the input `{input}`',
    'Comando: `{command}`, com a entrada `{input}`',
  ],
  howToRunExamples: [
    'Files end in {extensions}. To try an example, save it and type `quinteto run example{extension}`.',
    'Os arquivos terminam em {extensions}. Para testar um exemplo, salve-o e digite `quinteto run exemplo{extension}`.',
  ],
  itPrints: ['It prints:', 'Saída:'],
  givenInputPrints: ['Given `{input}`, it prints:', 'Saída, ao digitar `{input}`:'],
  helpProgram: [
    'Format, lint, translate, run and test Blank, Krauts, GB, VAL and BFS.',
    'Formata, analisa, traduz, executa e testa Blank, Krauts, GB, VAL e BFS.',
  ],
  helpVersion: ['show the version', 'mostra a versão'],
  helpHelp: ['show this help', 'mostra esta ajuda'],
  helpExamples: ['Examples:', 'Exemplos:'],
  helpLocale: ['language of the messages', 'idioma das mensagens'],
  helpFrom: [
    'language of the source, if its extension does not say',
    'linguagem do programa, se a extensão não a indicar',
  ],
  helpFormat: [
    "print files, folders or globs in the canonical style ('-' is standard input)",
    "mostra arquivos, pastas ou padrões já formatados ('-' é a entrada padrão)",
  ],
  helpWrite: ['rewrite the files', 'regrava os arquivos'],
  helpCheck: [
    'exit 1 if a file is not formatted',
    'termina com código 1 se algum arquivo não estiver formatado',
  ],
  helpDiff: ['show what would change', 'mostra o que mudaria'],
  helpSkipBinary: [
    'pass over binary files, even those that are named',
    'ignora arquivos binários, mesmo os indicados pelo nome',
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
  helpTranslate: ['write programs in another language', 'escreve programas em outra linguagem'],
  helpTo: ['language to write', 'linguagem de destino'],
  helpOutput: [
    'write to a file, whose extension stands for --to, or to a folder; in PowerShell, use this and not >',
    'grava em um arquivo, cuja extensão dispensa o --to, ou em uma pasta; no PowerShell, use isto em vez de >',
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
  helpMaxSteps: ['stop after this many steps', 'interrompe depois deste número de passos'],
  helpRun: ['run a program', 'executa um programa'],
  helpEngine: ['how to run it', 'como executá-lo'],
  helpTrace: [
    'show the desk-check table on standard error',
    'mostra o teste de mesa na saída de erro',
  ],
  helpFloat32: ["round BFS's `float` to 4 bytes", 'arredonda o `float` de BFS para 4 bytes'],
  helpExplain: [
    'explain the code of a message, show the cheat sheet of a language, or list the codes',
    'explica o código de uma mensagem, mostra o resumo de uma linguagem ou lista os códigos',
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
  helpStdio: [
    'talk over standard input and output',
    'comunica-se pela entrada e pela saída padrão',
  ],
  reservedName: [
    'Windows does not allow the name {name}; choose another',
    'o Windows não aceita o nome {name}; escolha outro',
  ],
  hidesModule: [
    '{language} will load this file in place of its own module of that name, and the program will fail; choose another name',
    'o {language} vai carregar este arquivo no lugar do módulo dele que tem o mesmo nome, e o programa vai falhar; escolha outro nome',
  ],
  runningAnyway: [
    'Running it as it is (--no-lint hides these warnings):',
    'Executando assim mesmo (--no-lint esconde estes avisos):',
  ],
  runningDespiteMore: [
    '`quinteto lint` shows {count} more. Running it as it is (--no-lint hides these warnings):',
    '`quinteto lint` mostra mais {count}. Executando assim mesmo (--no-lint esconde estes avisos):',
  ],
  helpNoLint: [
    'do not show likely mistakes before running at a terminal',
    'não mostra os prováveis enganos antes de executar no terminal',
  ],
  helpStyle: [
    'the same output for every input (default), or as a textbook would write it',
    'a mesma saída para qualquer entrada (padrão), ou como um livro escreveria',
  ],
  tryPlainStyle: [
    'For a shorter program, without most of the helpers at its top, add --style plain.',
    'Para um programa mais curto, sem a maioria das funções auxiliares do início, use --style plain.',
  ],
} as const;
