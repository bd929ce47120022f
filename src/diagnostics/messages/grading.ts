/** For `quinteto test`, and for translating several files. */
export const gradingMessages = {
  statusPassed: ['passed', 'certo'],
  statusWrong: ['wrong', 'errado'],
  statusError: ['error', 'erro'],
  statusLimit: ['limit', 'limite'],
  statusInvalid: ['invalid', 'inválido'],
  programHeading: ['program', 'programa'],
  scoreHeading: ['score', 'acertos'],
  totalHeading: ['out of', 'total'],
  resultHeading: ['result', 'resultado'],
  firstFailureHeading: ['first failure', 'primeira falha'],
  inFolder: ['In {folder}', 'Em {folder}'],
  caseNamed: ['case {name}', 'caso {name}'],
  caseStatus: ['case {name}: {status}', 'caso {name}: {status}'],
  sameInCases: [
    'The same in {count:case|cases} {names}.',
    'O mesmo {count:no caso|nos casos} {names}.',
  ],
  sameInAllCases: ['The same in every other case.', 'O mesmo em todos os outros casos.'],
  testSummary: [
    '{flawless} of {programs} {programs:program|programs} passed every case; {passed} of {tests} {tests:test|tests} passed.',
    '{flawless} de {programs} {programs:programa|programas} sem nenhuma falha; {passed} {passed:acerto|acertos} em {tests} {tests:teste|testes}.',
  ],
  testing: ['Testing {number} of {total}: {path}', 'Testando {number} de {total}: {path}'],
  reportSaved: ['The report is in {path}.', 'O relatório está em {path}.'],

  inputLabel: ['input:', 'entrada:'],
  expectedLabel: ['expected:', 'esperado:'],
  foundLabel: ['printed:', 'impresso:'],
  moreLines: ['… {more} more lines', '… mais {more} linhas'],
  lineDiffers: ['line {line} of the output', 'linha {line} da saída'],
  numberDiffers: [
    'number {number} of the output, on line {line}',
    '{number}º número da saída, na linha {line}',
  ],
  endOfOutput: ['(the end of the output)', '(o fim da saída)'],
  noMoreNumbers: ['(no more numbers)', '(nenhum outro número)'],
  expectedButFound: [
    '{place}: expected {expected} but got {found}',
    '{place}: esperava {expected} mas veio {found}',
  ],
  onProgramLine: ['line {line} of the program: {message}', 'linha {line} do programa: {message}'],
  onlyLineEnds: [
    'Only the end of the line differs, which `--compare lines` ignores.',
    'Só muda o fim da linha, o que `--compare lines` ignora.',
  ],
  onlyBlanks: ['Only the spaces differ.', 'Só mudam os espaços.'],
  onlyLetters: ['Only capitals or accents differ.', 'Só mudam maiúsculas ou acentos.'],
  onlyWords: [
    'The numbers on this line are right; `--compare numbers` ignores the words.',
    'Os números desta linha estão certos; `--compare numbers` ignora as palavras.',
  ],
  onlyDecimals: [
    'Only the decimals differ; see `--decimals` and `--compare numbers`.',
    'Só mudam as casas decimais; veja `--decimals` e `--compare numbers`.',
  ],

  printsTooMuch: [
    'the program has printed far more than is expected',
    'o programa já imprimiu muito mais do que o esperado',
  ],
  endlessPrinting: [
    'Is this in a loop that never ends?',
    'Este comando está em um laço que nunca termina?',
  ],
  tookTooLong: [
    'the program had not finished after {seconds} {seconds:second|seconds}',
    'o programa ainda não tinha terminado depois de {seconds} {seconds:segundo|segundos}',
  ],
  raiseTimeout: [
    'If it is only slow, allow it more with `--timeout`.',
    'Se ele for apenas demorado, dê mais tempo com `--timeout`.',
  ],
  runWasLost: [
    'the run was cut off, most likely for lack of memory',
    'a execução foi interrompida, provavelmente por falta de memória',
  ],
  notAFile: [
    'cannot read it: it is not an ordinary file',
    'não foi possível ler: não é um arquivo comum',
  ],

  noCases: ['no case was found', 'nenhum caso de teste foi encontrado'],
  noCasesIn: [
    'this folder has no NAME.out, and so no case',
    'esta pasta não tem nenhum NOME.out, e por isso nenhum caso de teste',
  ],
  caseLayout: [
    `
For a class: quinteto test class --cases cases
  class/ana.val    the programs, in any language
  class/bia.blk
  cases/1.in       what is typed, if anything
  cases/1.out      what must be printed

For one program: quinteto test sum.blk
  sum.blk
  sum.blk.in
  sum.blk.out`,
    `
Para uma turma: quinteto test turma --cases casos
  turma/ana.val    os programas, em qualquer linguagem
  turma/bia.blk
  casos/1.in       o que é digitado, se houver
  casos/1.out      o que deve ser impresso

Para um programa: quinteto test soma.blk
  soma.blk
  soma.blk.in
  soma.blk.out`,
  ],
  nothingToTest: ['no program was found to test', 'nenhum programa foi encontrado para testar'],
  noNumberExpected: [
    'it has no number, so --compare numbers has nothing to compare; use --compare lines',
    'não há nenhum número aqui para --compare numbers comparar; use --compare lines',
  ],
  toleranceAlone: [
    '--tolerance needs --compare numbers',
    '--tolerance só vale com --compare numbers',
  ],
  useCsv: [
    'for a spreadsheet, give -o a name that ends in .csv',
    'para ter uma planilha, use -o com um nome terminado em .csv',
  ],
  reportOverwrites: [
    '{path} is the name of a program or a case; give the report another, such as grades.csv',
    '{path} é nome de programa ou de caso; dê outro ao relatório, como notas.csv',
  ],
  inputAlone: [
    '{path}: skipped, as it has no .out beside it',
    '{path}: ignorado, pois falta o .out correspondente',
  ],
  hiddenExtension: [
    '{path}: skipped; take .txt off its name (Windows may be hiding it)',
    '{path}: ignorado; tire o .txt do nome (o Windows pode estar escondendo essa extensão)',
  ],
  notPrograms: [
    'Skipped {count} {count:file|files} without the extension of a language: {names}',
    '{count} {count:arquivo ignorado|arquivos ignorados}, sem a extensão de uma linguagem: {names}',
  ],
  withoutCases: [
    'Skipped {count} {count:program|programs} with no .out beside {count:it|them}: {names}',
    '{count} {count:programa ignorado|programas ignorados}, sem um .out ao lado: {names}',
  ],
  andMore: ['{first} and {more} more', '{first} e mais {more}'],
  numberAtLeast: ['Give a number, {min} or more.', 'Informe um número maior ou igual a {min}.'],

  runItWith: [
    '{path} is a program, not a command. To run it: quinteto run {argument}',
    '{path} é um programa, não um comando. Para executá-lo: quinteto run {argument}',
  ],
  noTarget: [
    'give the language to write with --to, or with the extension of -o, as in -o sum.bfs',
    'indique a linguagem de destino com --to, ou pela extensão de -o, como em -o soma.bfs',
  ],
  otherExtension: [
    'the extension says {implied}, but --to says {to}, whose files end in {extension}',
    'a extensão indica {implied}, mas --to pede {to}, cujos arquivos terminam em {extension}',
  ],
  severalNeedFolder: [
    'to translate a folder or several files, give a folder for the results: -o FOLDER',
    'para traduzir uma pasta ou vários arquivos, indique uma pasta para os resultados: -o PASTA',
  ],
  runTakesOne: ['--run takes one program at a time', '--run só aceita um programa de cada vez'],
  stdinHasNoName: [
    'standard input has no name to be saved under in a folder',
    'a entrada padrão não tem um nome para ser gravada em uma pasta',
  ],
  outputTaken: [
    'not translated, as {output} already holds the translation of {other}; rename one of them',
    'não foi traduzido, pois {output} já guarda a tradução de {other}; renomeie um dos dois',
  ],
  translatedFile: ['{path}: translated to {output}', '{path}: traduzido para {output}'],
  verifiedFile: [
    '{path}: verified; on this input, both programs print the same',
    '{path}: verificado; com esta entrada, os dois programas imprimem a mesma coisa',
  ],
  translateSummary: [
    '{written} {written:file|files} translated, {left} not.',
    '{written} {written:arquivo traduzido|arquivos traduzidos}, {left} sem tradução.',
  ],
  typeToVerify: [
    'To verify the translation, type the input of {path}:',
    'Para verificar a tradução, digite a entrada de {path}:',
  ],

  helpTest: [
    'check programs against cases of input and expected output',
    'confere programas com casos de entrada e saída esperada',
  ],
  helpCases: [
    'folder of NAME.in and NAME.out for every program (default: PROGRAM.in and PROGRAM.out beside each)',
    'pasta com NOME.in e NOME.out para todos os programas (padrão: PROGRAMA.in e PROGRAMA.out ao lado de cada um)',
  ],
  helpCompare: [
    'how to compare the output (default lines)',
    'como comparar a saída (padrão lines)',
  ],
  helpTolerance: [
    'difference that --compare numbers allows (default 0.000001)',
    'diferença aceita por --compare numbers (padrão 0,000001)',
  ],
  helpDecimals: [
    'show numbers that are not whole with this many decimals',
    'mostra os números não inteiros com esta quantidade de casas decimais',
  ],
  helpReportFile: [
    'also save the report; .csv, .json or .xml stands for --format',
    'também grava o relatório; .csv, .json ou .xml dispensa o --format',
  ],
  helpCaseSteps: [
    'steps allowed in each case (default 10000000)',
    'passos permitidos em cada caso (padrão 10000000)',
  ],
  helpTimeout: [
    'time allowed in each case (default 2 for each 10000000 steps)',
    'tempo permitido em cada caso (padrão 2 a cada 10000000 passos)',
  ],
} as const;
