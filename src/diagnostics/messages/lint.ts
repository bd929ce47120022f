export const lintMessages = {
  unusedVariable: ['the value of {name} is never used', 'o valor de {name} nunca é usado'],
  unusedFunction: ['the function {name} is never called', 'a função {name} nunca é chamada'],
  unusedParameter: ['the parameter {name} is never used', 'o parâmetro {name} nunca é usado'],
  declaredAgain: [
    '{name} was already declared on line {line}',
    '{name} já foi declarada na linha {line}',
  ],
  declaredInLoop: [
    '{name} is declared again on every round of the loop',
    '{name} é declarada de novo a cada volta do laço',
  ],
  assignInstead: [
    'To change it, give it the value without declaring it again; for a new variable, choose another name.',
    'Para mudar o valor, não declare de novo; para uma variável nova, escolha outro nome.',
  ],
  dollarIfMeant: [
    'If you meant the value, write {code} there.',
    'Se você queria o valor, escreva {code} nesse lugar.',
  ],
  declareBeforeLoop: [
    'Each declaration resets it. Declare it before the loop.',
    'Cada declaração a reinicia. Declare-a antes do laço.',
  ],
  maybeUnassigned: ['{name} may have no value here', '{name} pode estar sem valor aqui'],
  assignFirst: [
    'Give it a starting value, before the branch or loop that may be skipped.',
    'Dê um valor inicial a ela, antes da condição ou do laço que pode ser pulado.',
  ],
  assignedLater: [
    'It gets one only on line {line}: move that line above this one.',
    'Ela só recebe um na linha {line}: mova essa linha para antes desta.',
  ],
  unreachable: [
    'this never runs, as nothing gets past line {line}',
    'este trecho nunca é executado, pois o programa não passa da linha {line}',
  ],
  missingReturn: [
    '{name} can reach its end without giving a value',
    '{name} pode chegar ao fim sem devolver um valor',
  ],
  infiniteLoop: [
    'nothing in this loop can change its condition or leave it',
    'nada neste laço muda a condição ou sai dele',
  ],
  onlyGrows: [
    '{name} only grows, so this loop never ends',
    '{name} só aumenta, então este laço nunca termina',
  ],
  onlyShrinks: [
    '{name} only shrinks, so this loop never ends',
    '{name} só diminui, então este laço nunca termina',
  ],
  startsAboveBound: [
    'this loop never runs: it starts at {from}, and goes on only while below {to}',
    'este laço nunca roda: ele começa em {from} e só continua enquanto estiver abaixo de {to}',
  ],
  countDownWithWhile: [
    'A `for` only counts up; a countdown takes a `while`.',
    'O `for` só conta em ordem crescente; uma contagem regressiva pede um `while`.',
  ],
  divisorNeverChanges: [
    '{name} has been 0 since line {line}: nothing changes it. Did you forget to add to it, or to read it?',
    '{name} vale 0 desde a linha {line}, e nada muda esse valor. Faltou contar alguma coisa, ou ler a variável?',
  ],
  addBaseCase: [
    'No test stops the recursion. Before line {line}, return without calling again in the simplest case: {code}',
    'Falta o caso base, que para a recursão. Antes da linha {line}, retorne sem chamar de novo no caso mais simples: {code}',
  ],
  formatInText: [
    '{mark} is printed as it is, and no value takes its place',
    '{mark} será impresso assim mesmo, sem nenhum valor no lugar',
  ],
  whyValuesInPlace: [
    'Each value goes between the pieces of text.',
    'Cada valor fica entre os pedaços de texto.',
  ],
  arithmeticInText: [
    'this is printed as it is written; a text does no arithmetic',
    'isto será impresso como está escrito: um texto não faz contas',
  ],
  storeResultFirst: [
    'Put the result in a variable on the line above, and print that.',
    'Guarde o resultado em uma variável, na linha de cima, e imprima essa variável.',
  ],
  changeInLoop: ['Change {names} inside the loop.', 'Mude {names} dentro do laço.'],
  alwaysTrue: ['this condition is always true', 'esta condição é sempre verdadeira'],
  alwaysFalse: ['this condition is always false', 'esta condição é sempre falsa'],
  neverChanges: [
    'this condition always has the same outcome',
    'esta condição tem sempre o mesmo resultado',
  ],
  divisorIsZero: ['The divisor is always 0 here.', 'O divisor é sempre 0 aqui.'],
  outsideArray: ['this index is outside the array', 'este índice está fora do vetor'],
  outsideInFirstRound: [
    'in the first round, this index is past the end of the array',
    'na primeira volta do laço, este índice está depois do fim do vetor',
  ],
  outsideInLastRound: [
    'this index goes past the end of the array before the loop ends',
    'este índice passa do fim do vetor antes de o laço terminar',
  ],
  selfAssignment: [
    'this gives the variable the value that it already has',
    'este comando dá à variável o valor que ela já tem',
  ],
  duplicateCondition: [
    'line {line} already tests this, so this branch never runs',
    'a linha {line} já faz este teste, então este ramo nunca é executado',
  ],
  emptyBlock: ['this block is empty', 'este bloco está vazio'],
  shadows: [
    'this {name} hides the one declared on line {line}',
    'esta variável {name} esconde a que foi declarada na linha {line}',
  ],
  looksInside: [
    'this is indented like the block of line {line}, but comes after it',
    'esta linha está recuada como o bloco da linha {line}, mas vem depois dele',
  ],
  looksOutside: [
    'this is indented as if it came after the block of line {line}, but is inside it',
    'esta linha está recuada como se viesse depois do bloco da linha {line}, mas está dentro dele',
  ],
  isExtension: [
    "{form} is Quinteto's extension to {language}",
    '{form} é uma extensão do Quinteto para {language}',
  ],
  notPortable: ['to {language} ({code}): {reason}', 'para {language} ({code}): {reason}'],
  chainedComparison: [
    'comparisons do not chain: the second one gets only the true or false of the first',
    'não dá para emendar comparações: a segunda usa o resultado da primeira',
  ],
  bareAlternative: [
    '{value} stands alone here, and is not compared with {name}',
    '{value} está sozinho aqui, e não é comparado com {name}',
  ],
  ignoredResult: [
    'the result of {name} is thrown away, and the call does nothing else',
    'o resultado de {name} é descartado, e a chamada não faz mais nada',
  ],
  integerDivision: [
    '{division} is {result}, as dividing two `int`s drops the fraction',
    '{division} dá {result}, pois a divisão de dois `int` descarta a parte decimal',
  ],
  printedQuotes: [
    '{count:this quote|these quotes} (`{mark}`) will be printed',
    '{count:estas aspas finais|estas aspas} (`{mark}`) serão impressas',
  ],
  variableInText: [
    'this prints the word {name}, not the value of that variable',
    'aqui será impressa a palavra {name}, e não o valor da variável',
  ],
  assignsNotCalls: [
    'there is no function {name}, so this line only makes a variable of that name',
    'não existe a função {name}, então esta linha só cria uma variável com esse nome',
  ],
  commaMakesVector: [
    'this comma makes a vector of two numbers, not a decimal number',
    'esta vírgula cria um vetor de dois números, e não um número decimal',
  ],
  returnsNothing: [
    'this return gives no value, but {name} should give {type}',
    'este retorno não tem valor, mas {name} deveria devolver {type}',
  ],
  returnOnEveryPath: [
    'Every case needs a result. For those that are left, end the function with a line such as {code}',
    'Todo caso precisa devolver um valor. Para os que sobram, termine a função com uma linha como {code}',
  ],
  returnLike: [
    'Put the result after it, as in {code}',
    'Ponha o resultado depois dele, como em {code}',
  ],
  addCode: ['Add {word}', 'Acrescentar {word}'],
  applyHint: ['Correct as the hint says', 'Corrigir como diz a dica'],
  bothLines: ['{first} and {second}', '{first} e {second}'],
  andMoreLines: [
    '{first} and {count} more {count:line|lines}',
    '{first} e mais {count} {count:linha|linhas}',
  ],
  andCorrectMore: [
    '{first}, and correct {count} more {count:line|lines}',
    '{first} e corrigir mais {count} {count:linha|linhas}',
  ],
  removeCode: ['Remove {word}', 'Remover {word}'],
  removeStatement: ['Remove this statement', 'Remover este comando'],
  changeTo: ['Change to {word}', 'Trocar por {word}'],
  hasType: ['{name}: {type}', '{name}: {type}'],
  anInteger: ['a whole number', 'um número inteiro'],
  anArrayOf: ['an array, each element {element}', 'um vetor, cada elemento {element}'],
  unknownType: ['unknown', 'desconhecido'],
  badNewName: [
    '{name} cannot be a name in {language}',
    '{name} não pode ser um nome em {language}',
  ],
  nameTaken: [
    '{name} would clash with another name, or break a rule for names',
    '{name} entraria em conflito com outro nome, ou quebraria uma regra de nomes',
  ],
  renameAfterFixing: [
    'correct line {line} first: it has a syntax error, and {name} is on it',
    'corrija antes a linha {line}: ela tem um erro de sintaxe, e {name} aparece nela',
  ],
  renameAfterBlocks: [
    'correct the syntax errors first: it is unclear where the blocks end, and so which {name} is which',
    'corrija antes os erros de sintaxe: sem saber onde os blocos terminam, não dá para distinguir um {name} do outro',
  ],
  unknownRule: ['there is no rule {code}', 'não existe a regra {code}'],
  listRules: ['{list} lists the rules.', '{list} lista as regras.'],
  unknownTarget: ['there is no language {name}', 'não existe a linguagem {name}'],
  unknownKey: ['there is no setting {key}', 'não existe a opção {key}'],
  unknownVersion: [
    'this Quinteto reads only version {version} of the configuration',
    'este Quinteto só lê a versão {version} da configuração',
  ],
  notAList: ['{key} must be a list of texts', '{key} precisa ser uma lista de textos'],
  configNotObject: [
    'the configuration must be a JSON object',
    'a configuração precisa ser um objeto JSON',
  ],
  configNotJson: ['this is not valid JSON', 'este arquivo não é um JSON válido'],
  withHint: ['{message}. {hint}', '{message}. {hint}'],
  offByDefault: ['Off by default.', 'Desligada por padrão.'],
  hasFix: [
    '`--fix` removes the statement where that is safe.',
    '`--fix` remove o comando quando isso é seguro.',
  ],
  exampleIn: ['Example, in {language}:', 'Exemplo, em {language}:'],
  instead: ['Instead:', 'Em vez disso:'],
  zeroProduct: [
    '{name} starts at 0, so this product is always 0',
    '{name} começa em 0, então este produto dá sempre 0',
  ],
  flagReset: [
    '{name} is set again in every round, so only the last round counts',
    '{name} recebe um valor de novo a cada volta do laço, então só a última conta',
  ],
  setFlagOnce: [
    'Give it one of the two values before the loop, and inside the loop only the other.',
    'Dê a ela um dos dois valores antes do laço e, dentro dele, só o outro.',
  ],
  resetInLoop: [
    '{name} goes back to {value} in every round, so it loses what it had added up',
    '{name} volta para {value} a cada volta do laço e perde o que já tinha acumulado',
  ],
  computedBeforeRead: [
    '{name} is worked out while {operand} is still 0: {operand} only gets its value on line {line}',
    '{name} é calculada quando {operand} ainda vale 0: {operand} só recebe seu valor na linha {line}',
  ],
  lostSwap: [
    'this does not swap the values: the old value of {name} was lost on line {line}',
    'isto não troca os valores: o valor antigo de {name} se perdeu na linha {line}',
  ],
  keepInThird: [
    'Before line {line}, keep {name} in a third variable, and then give {other} the value of that one.',
    'Antes da linha {line}, guarde {name} em uma terceira variável, e depois dê a {other} o valor dela.',
  ],
  lostOperand: [
    '{name} equals {other} here: its old value was lost on line {line}',
    'aqui {name} é igual a {other}: o valor antigo de {name} se perdeu na linha {line}',
  ],
  workOutInThird: [
    'Work this out before line {line}, in a third variable, and then give {other} the value of that one.',
    'Faça esta conta antes da linha {line}, em uma terceira variável, e depois dê a {other} o valor dela.',
  ],
  signOrVariable: [
    'Check whether "and" and "or" are swapped, or one test was meant for another variable.',
    'Veja se o "e" e o "ou" estão trocados, ou se um dos testes era para outra variável.',
  ],
  hiddenBranch: [
    'this branch never runs: {test}, on line {line}, already takes all its cases',
    'este ramo nunca é executado: {test}, na linha {line}, já pega todos os casos dele',
  ],
  narrowerFirst: [
    'Put this test, with its commands, before the one on line {line}.',
    'Ponha este teste, com os comandos dele, antes do teste da linha {line}.',
  ],
  sharedCounter: [
    '{name} is already the counter of the loop on line {line}',
    '{name} já é o contador do laço da linha {line}',
  ],
  ownCounter: [
    'Give the inner loop a counter of its own.',
    'Use outra variável como contador do laço de dentro.',
  ],
  alwaysRecurses: [
    '{name} always calls itself, so it never ends',
    '{name} sempre chama a si mesma, então nunca termina',
  ],
  recursesUnchanged: [
    '{name} calls itself with the same values, so it never ends',
    '{name} chama a si mesma com os mesmos valores, então nunca termina',
  ],
  comeNearer: [
    'Each call must come nearer to the case that ends it.',
    'Cada chamada precisa chegar mais perto do caso que encerra a recursão.',
  ],
  joinedSum: [
    'these numbers are shown side by side, and not added',
    'estes números aparecem lado a lado, em vez de serem somados',
  ],
  addWith: [
    'To add them, write {sum}, in parentheses.',
    'Para somá-los, escreva {sum}, entre parênteses.',
  ],
  partialMean: [
    'only {last} is divided here, and not the whole sum',
    'aqui só {last} é dividido, e não a soma toda',
  ],
  loopNeverRuns: [
    'this loop never runs: {name} starts at {start}, so {test} is false from the start',
    'este laço nunca é executado: {name} começa em {start}, então {test} já é falso no começo',
  ],
  runsNeverOrAlways: [
    '{name} moves away from its limit, so this loop never starts or never ends',
    '{name} se afasta do limite, então este laço ou nem começa ou nunca termina',
  ],
  stepOrTest: [
    'Turn round either the comparison or the step.',
    'Inverta a comparação, ou então o passo do contador.',
  ],
  readAgain: [
    'If each round needs a new answer, write {code} as its last line.',
    'Se cada volta precisa de uma nova resposta, escreva {code} como última linha dele.',
  ],
  zeroInFirstRound: [
    '{name} is 0 in the first round, so this divides by zero',
    '{name} vale 0 na primeira volta, então isto é uma divisão por zero',
  ],
  startElsewhere: [
    'Start {name} at another value, such as 1, or change it before dividing.',
    'Comece {name} em outro valor, como 1, ou mude-a antes de dividir.',
  ],
  leavesInFirstRound: [
    'this always leaves the loop on line {line}, so there is never a second round',
    'isto sempre sai do laço da linha {line}, então nunca há uma segunda volta',
  ],
  leaveLater: [
    'Put it inside a test, or after the end of the loop.',
    'Ponha-o dentro de um teste, ou depois do fim do laço.',
  ],
  decideAfterLoop: [
    'What is known only after every round belongs after the end of the loop.',
    'O que só se sabe depois de todas as voltas deve ficar depois do fim do laço.',
  ],
  ifRunsOnce: [
    'this runs at most once, although it steps {name} as a loop would',
    'isto executa no máximo uma vez, embora avance {name} como em um laço',
  ],
  repeatWithLoop: ['To repeat it, use {keyword}.', 'Para repetir, use {keyword}.'],
  spentCounter: [
    'this loop runs in only one round of the loop on line {line}: after that, {name} is already at its limit',
    'este laço só executa em uma volta do laço da linha {line}: depois dela, {name} já está no limite',
  ],
  restartCounter: [
    'Give {name} its first value just before this loop.',
    'Dê a {name} o valor inicial logo antes deste laço.',
  ],
  keepsDefault: [
    '{name} is used here, but never gets a value',
    '{name} é usada aqui, mas nunca recebe valor',
  ],
  assignOrRead: [
    'Give it one first. In an assignment, the variable that gets the value comes first.',
    'Dê um valor a ela antes. Em uma atribuição, a variável que recebe o valor vem primeiro.',
  ],
  quotedNumber: [
    '{name} is never equal to this text: digits that are typed in are read as a number',
    '{name} nunca é igual a este texto: os dígitos digitados são lidos como número',
  ],
  overwrittenTotal: [
    '{name} is replaced in each round, so only the last one counts',
    '{name} é substituída a cada volta, então só a última conta',
  ],
  startOnceIfTotal: [
    'If it should keep its value from round to round, move this line above the loop.',
    'Se a variável deve manter o valor de uma volta para a outra, passe esta linha para antes do laço.',
  ],
  outsideOrBetween: [
    'For a value between the two limits, join the tests with "and". For one outside them, turn both comparisons round.',
    'Para um valor entre os dois limites, ligue os testes com "e". Para um valor fora deles, inverta as duas comparações.',
  ],
  betweenOrOutside: [
    'For a value between the two limits, turn both comparisons round. For one outside them, join the tests with "or".',
    'Para um valor entre os dois limites, inverta as duas comparações. Para um valor fora deles, ligue os testes com "ou".',
  ],
  signsSwapped: [
    '`=-` gives {name} a negative value; it does not subtract',
    '`=-` dá a {name} um valor negativo, em vez de subtrair',
  ],
  zeroMinimum: [
    '{name} starts at 0, so no positive value can replace it',
    '{name} começa em 0, então nenhum valor positivo fica no lugar dele',
  ],
  keepsSmaller: [
    'with this test, {name} ends up with the smaller value',
    'com este teste, {name} fica com o menor valor',
  ],
  keepsLarger: [
    'with this test, {name} ends up with the larger value',
    'com este teste, {name} fica com o maior valor',
  ],
  turnComparison: ['Turn the comparison round.', 'Inverta a comparação.'],
  startAtFirstValue: [
    'Start it with the first of the values.',
    'Comece com o primeiro dos valores.',
  ],
  quotientTested: [
    'this tests the result of the division, and not its remainder',
    'isto testa o resultado da divisão, e não o resto',
  ],
  remainderIsNoShare: [
    'this is the remainder of a division, not a percentage',
    'isto é o resto de uma divisão, e não uma porcentagem',
  ],
  multiplyAndDivide: [
    'Multiply by {rate}, and divide by 100.',
    'Multiplique por {rate} e divida por 100.',
  ],
  dividesByTwoOnly: [
    'this divides by 2, and then multiplies by {name}',
    'isto divide por 2 e depois multiplica por {name}',
  ],
  usesPosition: [
    'this is the position, and the elements of {name} are never used',
    'isto é a posição, e os elementos de {name} nunca são usados',
  ],
  elementIs: ['The element is {element}.', 'O elemento é {element}.'],
  skipsFirst: [
    'this loop starts at 1, so {element} is never used',
    'este laço começa em 1, então {element} nunca é usado',
  ],
  startAtZero: ['Positions start at 0.', 'As posições começam em 0.'],
  shortRange: [
    'the last round is with {last}, but the program says {range}',
    'a última volta é com {last}, mas o programa diz {range}',
  ],
  limitLeftOut: [
    'The limit is left out: to reach {limit}, make it {next}.',
    'O limite fica de fora: para chegar a {limit}, use {next}.',
  ],
  otherDivisor: [
    'the loop on line {line} adds up {rounds} values, but this divides by {divisor}',
    'o laço da linha {line} soma {rounds} valores, mas aqui a divisão é por {divisor}',
  ],
  counterEndsPast: [
    'After a loop, its counter is one past the last round. Divide by the number of values.',
    'Depois do laço, o contador já passou da última volta. Divida pela quantidade de valores.',
  ],
  checkRounds: [
    'Check where the counter starts, and whether its limit is included.',
    'Confira em quanto o contador começa, e se o limite entra na contagem.',
  ],
  otherRounds: [
    'this loop makes {rounds} {rounds:round|rounds}, but the program says {count}',
    'este laço dá {rounds} {rounds:volta|voltas}, mas o programa diz {count}',
  ],
  totalCarriedOver: [
    '{name} still holds the sum of the round before',
    '{name} ainda guarda a soma da volta anterior',
  ],
  restartTotal: [
    'Set {name} to 0 just before the loop on line {line}.',
    'Zere {name} logo antes do laço da linha {line}.',
  ],
  countsSentinel: [
    'this also runs for the value of {name} that only ends the loop',
    'isto também é executado para o valor de {name} que só encerra o laço',
  ],
  readLast: [
    'Read {name} once before the loop, and move the other read to the end of the loop.',
    'Leia {name} uma vez antes do laço, e passe a outra leitura para o fim do laço.',
  ],
  quotientNotWhole: [
    'this division keeps its fraction, although its remainder is taken too',
    'esta divisão fica com a parte decimal, embora o resto dela também seja calculado',
  ],
  subtractRemainder: [
    'For the whole part only, write {code}',
    'Para ficar só com a parte inteira, escreva {code}',
  ],
  argumentsCrossed: [
    '{name} takes {first} before {second}, but here they come the other way round',
    '{name} recebe {first} antes de {second}, mas aqui a ordem é a contrária',
  ],
  subtractionReversed: [
    'this takes {right} from {left}, so {name} gets the wrong sign',
    'isto tira {right} de {left}, então {name} fica com o sinal trocado',
  ],
  swapThem: ['Swap the two values.', 'Troque os dois valores de lugar.'],
  startsAnotherChoice: [
    'this test is made even when the one on line {line} was true',
    'este teste é feito mesmo quando o da linha {line} já deu verdadeiro',
  ],
  chainWith: [
    'For only one case to run, use {keyword} for every case after the first.',
    'Para executar só um dos casos, use {keyword} em todos eles, menos no primeiro.',
  ],
  nestInElse: [
    'For only one case to run, put each test inside the {keyword} of the one before it.',
    'Para executar só um dos casos, ponha cada teste dentro do {keyword} do teste anterior.',
  ],
  staysZero: [
    '{name} is still 0 here: nothing changes it',
    '{name} ainda vale 0 aqui: nada muda esse valor',
  ],
  changeItInLoop: [
    'Should the loop on line {line} change it?',
    'O laço da linha {line} deveria mudar essa variável?',
  ],
  usedUp: [
    '{name} is no longer what was typed: the loop on line {line} has changed it',
    '{name} não tem mais o valor digitado: o laço da linha {line} mudou esse valor',
  ],
  keepCopy: [
    'To show that value, copy it to another variable before the loop.',
    'Para mostrar esse valor, copie-o para outra variável antes do laço.',
  ],
  repeatedTest: [
    'this condition has the same test twice',
    'esta condição faz o mesmo teste duas vezes',
  ],
  otherTestMeant: [
    'Was one of them meant for another variable or value?',
    'Um deles era para outra variável ou outro valor?',
  ],
  neverBelowZero: [
    'dividing never takes {name} below 0, so this loop never ends',
    'dividir nunca deixa {name} abaixo de 0, então este laço nunca termina',
  ],
  stopAtZero: [
    'Go on only while {name} is at least 1.',
    'Repita só enquanto {name} for pelo menos 1.',
  ],
  startsBelowGoal: [
    '{name} starts at 0, so this loop never runs if {limit} is positive',
    '{name} começa em 0, então este laço nunca é executado se {limit} for positivo',
  ],
  stepsBeforeUse: [
    '{name} goes up before it is used, so 1 is left out and the last round goes past the limit',
    '{name} aumenta antes de ser usada, então o 1 fica de fora e a última volta passa do limite',
  ],
  stepLast: ['Move this line to the end of the loop.', 'Passe esta linha para o fim do laço.'],
  neitherTestHolds: [
    'when {name} is exactly {limit}, neither message is shown',
    'quando {name} vale exatamente {limit}, nenhuma das duas mensagens aparece',
  ],
  includeInOne: [
    'Let one of the two tests take {limit} too, with "or equal".',
    'Faça um dos dois testes aceitar também o {limit}, com "ou igual".',
  ],
  verdictsSwapped: [
    'with this test, each branch says what the other should',
    'com este teste, cada ramo diz o que o outro deveria dizer',
  ],
  swapBranches: [
    'Swap the two branches, or turn the test round.',
    'Troque os dois ramos de lugar, ou inverta o teste.',
  ],
  percentageAsFactor: [
    '{rate} is a percentage, so this result is 100 times too large',
    '{rate} é uma porcentagem, então este resultado fica 100 vezes maior',
  ],
  divideProduct: ['Divide it by 100.', 'Divida o resultado por 100.'],
  addsCounter: [
    'this adds up the counter, and the values read into {name} are never used',
    'isto soma o contador, e os valores lidos em {name} nunca são usados',
  ],
  addAnswer: [
    'To add up the answers, write {name} here.',
    'Para somar as respostas, escreva {name} aqui.',
  ],
  putBeforeLine: ['Put this line before line {line}.', 'Coloque esta linha antes da linha {line}.'],
  copiedBackwards: [
    'this changes {name}, which is not used again, and leaves {other} as it was',
    'isto muda {name}, que não é mais usada, e deixa {other} como estava',
  ],
  targetComesFirst: [
    'The variable that gets the value comes first.',
    'A variável que recebe o valor vem primeiro.',
  ],
  shortTable: [
    'the last round is with 9, but a times table goes to 10',
    'a última volta é com 9, mas a tabuada vai até 10',
  ],
  divisionReversed: [
    'this divides {left} by {right}, but {name} needs the division the other way round',
    'isto divide {left} por {right}, mas {name} precisa da divisão ao contrário',
  ],
  powerOfOne: [
    'this raises to the power of 1, and only then divides',
    'isto eleva a 1 e só depois divide',
  ],
  whyWholeExponent: [
    'An exponent that is a fraction goes in parentheses.',
    'Um expoente que é uma fração vai entre parênteses.',
  ],
  undoesDivision: [
    'this divides by {name} and then multiplies by it, which undoes the division',
    'isto divide por {name} e depois multiplica por {name}, o que desfaz a divisão',
  ],
  anySidesPass: [
    'any three positive values pass this condition',
    'quaisquer três valores positivos passam nesta condição',
  ],
  noSidesPass: [
    'no three positive values pass this condition',
    'não há três valores positivos que passem nesta condição',
  ],
  triangleNeedsAll: [
    'In a triangle, all three sides are shorter than the sum of the others ("and"). One that is not is enough to rule it out ("or").',
    'Em um triângulo, os três lados são menores que a soma dos outros ("e"). Basta um não ser para não haver triângulo ("ou").',
  ],
  startsAsNull: [
    '{name} has no first value, so the text gets a `null` in it',
    '{name} não tem valor inicial, então o texto fica com um `null` dentro',
  ],
  startEmpty: ['Declare it with `= ""`.', 'Declare a variável com `= ""`.'],
  setsItBack: [
    'this test sees the value that the one on line {line} has just given, and sets it back',
    'este teste vê o valor que o da linha {line} acabou de dar, e desfaz a troca',
  ],
  makeItElse: ['Make it the {keyword} of that test.', 'Faça dele o {keyword} daquele teste.'],
  testACopy: [
    'Copy the variable before the first test, and test the copy in both.',
    'Copie a variável antes do primeiro teste, e use a cópia nos dois testes.',
  ],
  notSumOfWeights: [
    'the weights add up to {total}, but this divides by {count}',
    'os pesos somam {total}, mas isto divide por {count}',
  ],
  divideByWeights: [
    'A weighted mean is divided by the sum of its weights.',
    'Uma média ponderada é dividida pela soma dos pesos.',
  ],
  compareWithNumber: [
    'Compare the answer with a number, without quotes.',
    'Compare a resposta com um número, sem aspas.',
  ],
  stopsBefore: [
    'this loop stops before {limit}, so the last number is left out',
    'este laço para antes de {limit}, então o último número fica de fora',
  ],
  includeLimit: [
    'To reach {limit}, make the limit {next}.',
    'Para chegar a {limit}, use {next} como limite.',
  ],
  thousandsPoint: [
    '{digits} is {value}, as a point marks the decimals',
    '{digits} vale {value}, pois o ponto marca os decimais',
  ],
  withoutPoint: ['For thousands, write {digits}.', 'Para milhares, escreva {digits}.'],
  loopSticks: [
    'this loop never ends once the test on line {line} goes a way that changes nothing',
    'este laço nunca termina se o teste da linha {line} seguir o caminho que não muda nada',
  ],
  stepInEveryRound: [
    'Put the step outside that test, so that every round takes it.',
    'Ponha o passo fora desse teste, para que aconteça em toda volta.',
  ],
  missesLimit: [
    'the counter is never exactly {limit}, so this loop never ends',
    'o contador nunca vale exatamente {limit}, então este laço nunca termina',
  ],
  testWithOrdering: [
    'Check its start and its step, or test whether it has passed the limit.',
    'Confira o início e o passo dele, ou teste se ele já passou do limite.',
  ],
  comparedWithItself: ['{name} is compared with itself', '{name} é comparada com ela mesma'],
  shareTruncated: [
    'this division of two `int`s drops its fraction before it is multiplied',
    'esta divisão de dois `int` descarta a parte decimal antes da multiplicação',
  ],
} as const;
