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
    '{flawless} of {rows} {rows:program|programs} passed every case; {passed} of {tests} {tests:test|tests} passed.',
    '{flawless} de {rows} {rows:programa|programas} sem nenhuma falha; {passed} {passed:acerto|acertos} em {tests} {tests:teste|testes}.',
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
    'no case with an expected output was found here',
    'nenhum caso com saída esperada foi encontrado aqui',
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
    '--tolerance needs --compare numbers or --compare words',
    '--tolerance só vale com --compare numbers ou --compare words',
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
    '{path}: skipped case {name}, as it has no expected output; --reference can make one',
    '{path}: o caso {name} foi ignorado, pois falta a saída esperada; --reference pode gerá-la',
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
    'cases for every program: a folder, a zip, a VPL file or an exercise file (default: PROGRAM.in and PROGRAM.out beside each)',
    'casos para todos os programas: pasta, zip, arquivo do VPL ou de exercício (padrão: PROGRAMA.in e PROGRAMA.out ao lado de cada um)',
  ],
  helpCompare: [
    'how to compare the output (default lines)',
    'como comparar a saída (padrão lines)',
  ],
  helpTolerance: [
    'difference allowed between numbers (default 0.000001)',
    'diferença aceita entre números (padrão 0,000001)',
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
  classSummary: [
    '{flawless} of {rows} {rows:student|students} passed every case; {passed} of {tests} {tests:test|tests} passed.',
    '{flawless} de {rows} {rows:aluno|alunos} sem nenhuma falha; {passed} {passed:acerto|acertos} em {tests} {tests:teste|testes}.',
  ],
  statusMissing: ['missing', 'faltando'],
  studentHeading: ['student', 'aluno'],
  remarkHeading: ['note', 'observação'],
  passesWith: ['It would pass with `{flags}`.', 'Passaria com `{flags}`.'],
  morePassWith: [
    '{count} more would pass with {flags}.',
    'Mais {count} {count:passaria|passariam} com {flags}.',
  ],
  foundNothing: [
    'no program was found, nor any other file',
    'nenhum programa foi encontrado, nem outro arquivo',
  ],
  foundOnly: ['no program was found, only {names}', 'nenhum programa foi encontrado, só {names}'],
  tookOne: [
    'Took {path}, which did no worse than {names}.',
    'Valeu {path}, que não foi pior do que {names}.',
  ],
  notTried: ['There were too many to try {names}.', 'Eram programas demais para testar {names}.'],
  outputAlone: [
    '{path}: this case has no input, though others have, so programs get none',
    '{path}: este caso não tem entrada, embora outros tenham; os programas não recebem nenhuma',
  ],
  severalSolutions: [
    'there is more than one solution here: {names}; name the one to use',
    'há mais de uma solução aqui: {names}; indique qual usar',
  ],
  gradeInDoubt: [
    'Check these grades, as some of what was handed in could not be marked: {names}',
    'Confira estas notas, pois parte do que foi entregue não pôde ser corrigida: {names}',
  ],
  damagedZip: ['this zip is damaged, or is no zip', 'este zip está danificado, ou não é um zip'],
  lockedZip: ['the zip has a password', 'o zip tem senha'],
  foreignZip: [
    'the zip is packed by an unusual method; unpack it by hand',
    'o zip usa uma compactação incomum; descompacte-o manualmente',
  ],
  tooManyFiles: ['there are more than {limit} files here', 'há mais de {limit} arquivos aqui'],
  foldersTooDeep: [
    'there are more than {limit} folders one inside another',
    'há mais de {limit} pastas, uma dentro da outra',
  ],
  zipsTooDeep: [
    'there are more than {limit} zips one inside another',
    'há mais de {limit} arquivos zip, um dentro do outro',
  ],
  submissionTooLarge: [
    'unpacked, this submission is larger than {limit} MiB',
    'descompactada, esta entrega passa de {limit} MiB',
  ],
  vplUnsupported: [
    'Quinteto does not support {what} in VPL cases; take it out',
    'o Quinteto não aceita {what} nos casos do VPL; retire isso do arquivo',
  ],
  vplRegex: ['regular expressions', 'expressões regulares'],
  vplAsterisk: ['an output that starts with `*`', 'uma saída que começa com `*`'],
  newerExercise: [
    'this exercise was made by a newer Quinteto',
    'este exercício foi criado por uma versão mais nova do Quinteto',
  ],
  notAnExercise: [
    'this is not an exercise from the playground, or it is damaged',
    'isto não é um exercício do playground, ou está danificado',
  ],
  secondOfCase: [
    '{path}: skipped, as the same case has {other}',
    '{path}: ignorado, pois o mesmo caso já tem {other}',
  ],
  notCases: [
    'Skipped {count} {count:file that is|files that are} not part of a case: {names}',
    '{count} {count:arquivo ignorado, que não faz|arquivos ignorados, que não fazem} parte de um caso: {names}',
  ],
  notStudents: [
    'Skipped {count} loose {count:file|files} with no program: {names}',
    '{count} {count:arquivo solto ignorado|arquivos soltos ignorados}, sem programa: {names}',
  ],
  notExercises: [
    'Skipped {count} {count:program|programs} not named after an exercise: {names}',
    '{count} {count:programa ignorado|programas ignorados}, sem o nome de um exercício: {names}',
  ],
  noExercisesIn: [
    'no exercise was found here; each is a subfolder of cases',
    'nenhum exercício foi encontrado aqui; cada um é uma subpasta com casos',
  ],
  noWordExpected: [
    'it has only punctuation, so --compare words has nothing to compare; use --compare lines',
    'só há pontuação aqui, e --compare words não tem o que comparar; use --compare lines',
  ],
  toleranceTooWide: [
    'a tolerance of {tolerance} lets almost any number pass, as no expected one is above {largest}; it is a difference, not a percentage',
    'uma tolerância de {tolerance} aceita quase qualquer número, pois nenhum dos esperados passa de {largest}; ela é uma diferença, não uma porcentagem',
  ],
  useClass: [
    'This looks like a whole class. Add --class to get one row for each student, with none left out.',
    'Isto parece ser uma turma inteira. Use --class para ter uma linha por aluno, sem deixar ninguém de fora.',
  ],
  needsCases: ['{flag} needs --cases or --exercises', '{flag} só vale com --cases ou --exercises'],
  classNeedsFolder: [
    'with --class, give the folder or the zip that holds the students',
    'com --class, indique a pasta ou o zip que contém os alunos',
  ],
  noStudents: ['no student was found', 'nenhum aluno foi encontrado'],
  referenceFails: [
    'the solution fails in case {name}: {reason}',
    'a solução falha no caso {name}: {reason}',
  ],
  referenceDisagrees: [
    '{path}: the solution does not pass case {name}, whose own expected output is used: {reason}',
    '{path}: a solução não passa no caso {name}, em que vale a saída esperada já existente: {reason}',
  ],
  worksheetNeedsClass: ['--worksheet needs --class', '--worksheet só vale com --class'],
  notAWorksheet: [
    "this is not Moodle's grading worksheet in English or Portuguese: it has no column {column}",
    'esta não é a planilha de avaliação do Moodle em português ou inglês: falta a coluna {column}',
  ],
  identifierColumn: ['Identifier', 'Identificador'],
  gradeColumn: ['Grade', 'Nota'],
  maximumColumn: ['Maximum grade', 'Nota máxima'],
  modifiedColumn: ['Last modified (grade)', 'Última modificação (nota)'],
  worksheetHasScale: [
    'the maximum grade is not a number; scales are not supported',
    'a nota máxima não é um número; escalas não são aceitas',
  ],
  worksheetSuffix: ['-graded', '-notas'],
  worksheetSaved: [
    '{count} {count:grade is|grades are} in {path}, ready to upload to Moodle.',
    '{count} {count:nota está|notas estão} em {path}, que pode ser enviado ao Moodle.',
  ],
  notInWorksheet: ['Not in the worksheet: {names}', 'Fora da planilha: {names}'],
  leftUngraded: [
    'Left without a grade, as no program could be read: {names}',
    'Sem nota, pois nenhum programa pôde ser lido: {names}',
  ],
  gradeLocked: [
    'Left as they were, as Moodle has locked their grades: {names}',
    'Sem alteração, pois o Moodle travou a nota: {names}',
  ],
  helpClass: [
    "each folder or zip under the path is a student, as in Moodle's download",
    'cada pasta ou zip dentro do caminho é um aluno, como no download do Moodle',
  ],
  helpExercises: [
    'folder with a subfolder of cases for each exercise',
    'pasta com uma subpasta de casos para cada exercício',
  ],
  helpReference: [
    'make the expected outputs by running this solution',
    'gera as saídas esperadas executando esta solução',
  ],
  helpIgnoring: [
    'differences to ignore, with commas between',
    'diferenças a ignorar, separadas por vírgula',
  ],
  helpWorksheet: [
    "fill the grades into a copy of Moodle's grading worksheet",
    'preenche as notas em uma cópia da planilha de avaliação do Moodle',
  ],
} as const;
