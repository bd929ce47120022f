export const habitMessages = {
  sentences: ['{before} {after}', '{before} {after}'],
  deleteLine: ['Delete this line.', 'Apague esta linha.'],
  lacks: ['{language} has no {found}', '{language} não tem {found}'],
  unknownHere: ['{found} is not a command in {language}', '{found} não é um comando de {language}'],
  wrongCase: [
    '{found} must be written {right}: capitals matter in {language}',
    '{found} se escreve {right}: em {language}, maiúsculas e minúsculas são diferentes',
  ],
  commandLacksHash: [
    'a command in {language} starts with `#`, as in {right}',
    'em {language} os comandos começam com `#`, como em {right}',
  ],
  tagLacksBrackets: [
    'a tag in {language} stands between `<` and `>`, as in {right}',
    'em {language} as tags ficam entre `<` e `>`, como em {right}',
  ],
  commandIsBare: [
    '{language} writes {right} with no sign around it',
    'em {language} se escreve só {right}, sem sinais em volta',
  ],
  noAccent: ['{right} is written with no accent', '{right} se escreve sem acento'],
  noSpaceInCommand: ['{right} is written with no space', '{right} se escreve tudo junto'],
  noHeader: ['{language} needs no {found}', '{language} não precisa de {found}'],
  toPrint: ['To print, {language} uses {right}.', 'Para imprimir, {language} usa {right}.'],
  toRead: ['To read, {language} uses {right}.', 'Para ler, {language} usa {right}.'],
  toDeclare: [
    'To declare a variable, {language} uses {right}.',
    'Para declarar uma variável, {language} usa {right}.',
  ],
  toAssign: [
    'To give a variable a value, {language} uses {right}.',
    'Para dar um valor a uma variável, {language} usa {right}.',
  ],
  toTest: [
    'To test a condition, {language} uses {right}.',
    'Para testar uma condição, {language} usa {right}.',
  ],
  toTestAgain: [
    'To test another condition, {language} uses {right}.',
    'Para testar outra condição, {language} usa {right}.',
  ],
  toDoOtherwise: [
    'For the other case, {language} uses {right}.',
    'Para o caso contrário, {language} usa {right}.',
  ],
  toRepeat: ['To repeat, {language} uses {right}.', 'Para repetir, {language} usa {right}.'],
  toCount: [
    'To repeat with a counter, {language} uses {right}.',
    'Para repetir com um contador, {language} usa {right}.',
  ],
  toDefine: [
    'A function in {language} starts with {right}.',
    'Em {language} uma função começa com {right}.',
  ],
  toStart: [
    'A program in {language} starts with {right}.',
    'Em {language} o programa começa com {right}.',
  ],
  toGiveBack: [
    'To give a result back, {language} uses {right}.',
    'Para devolver um resultado, {language} usa {right}.',
  ],
  toLeave: [
    'To leave a loop, {language} uses {right}.',
    'Para sair de um laço, {language} usa {right}.',
  ],

  notAComment: [
    '{found} does not start a comment in {language}',
    '{found} não começa um comentário em {language}',
  ],
  commentsStartWith: [
    'A comment starts with {right} and runs to the end of the line.',
    'Um comentário começa com {right} e vai até o fim da linha.',
  ],
  remarkOrDivision: [
    'It does not divide either. If this is a comment, start it with {right}.',
    'Também não serve para dividir. Se isto é um comentário, comece-o com {right}.',
  ],
  noWholeDivision: [
    'It does not divide with `//` either. If this is a comment, delete it.',
    'Também não divide com `//`. Se isto é um comentário, apague-o.',
  ],
  remarkOrCommand: [
    'If this is a comment, start it with {right}. If it is a command of GB, write it as {language} does.',
    'Se isto é um comentário, comece-o com {right}. Se é um comando de GB, escreva-o como em {language}.',
  ],
  deleteOrCommand: [
    'If this is a comment, delete it. If it is a command, write it as {language} does.',
    'Se isto é um comentário, apague-o. Se é um comando, escreva-o como em {language}.',
  ],
  noComments: ['{language} has no comments', '{language} não tem comentários'],
  gitConflict: [
    'this is the mark of a Git conflict that was not resolved',
    'esta é a marca de um conflito do Git que não foi resolvido',
  ],
  resolveConflict: [
    'Keep one of the two versions, and delete the lines with `<<<<<<<`, `=======` and `>>>>>>>`.',
    'Fique com uma das duas versões e apague as linhas com `<<<<<<<`, `=======` e `>>>>>>>`.',
  ],
  noSemicolon: [
    'a line in {language} does not end in `;`',
    'em {language} a linha não termina em `;`',
  ],
  needlessSemicolon: ['this `;` ends no command', 'este `;` está sobrando'],
  oneCommandALine: [
    '{language} takes one command a line',
    'em {language} vai um comando por linha',
  ],
  commandEndsWithLine: [
    'in {language}, a command cannot go on in the next line',
    'em {language}, um comando não pode continuar na linha de baixo',
  ],
  textOnOneLine: [
    'Write the whole text on one line, or give each line a command of its own.',
    'Escreva o texto inteiro em uma linha, ou use um comando para cada linha.',
  ],
  joinIfRest: [
    'If this is the rest of the command above, write it all on one line.',
    'Se isto é o resto do comando de cima, escreva tudo em uma linha só.',
  ],
  spaceAfterCommand: ['a space is missing after {command}', 'falta um espaço depois de {command}'],
  spaceInCommand: [
    '{command} is one word, with no space in it',
    '{command} é uma palavra só, sem espaço no meio',
  ],
  spaceBetweenOperands: ['a space is missing before the number', 'falta um espaço antes do número'],
  twoPoints: [
    'there are two points between these digits',
    'há dois pontos finais entre estes algarismos',
  ],
  onePointOrTwoNumbers: [
    'A decimal number takes only one point. For all the numbers from one to the other, write a loop.',
    'Um número decimal leva um ponto só. Para todos os números de um até o outro, escreva um laço.',
  ],
  branchMayBeMissing: [
    'If these lines are for the other case, write {keyword} before it.',
    'Se estas linhas são para o outro caso, escreva {keyword} antes dele.',
  ],
  parenthesisOrText: [
    'Write `(` before the text and `)` after it. Keep the {found} only if it is part of the text.',
    'Escreva `(` antes do texto e `)` depois dele. Só deixe o {found} se ele fizer parte do texto.',
  ],
  quotesAlike: [
    'A `char` takes `\'` on both sides, and a `string` takes `"` on both.',
    'Um `char` leva `\'` dos dois lados, e uma `string` leva `"` dos dois.',
  ],
  wrongKey: ['this {found} should be {right}', 'este {found} deveria ser {right}'],
  unpairedSign: [
    'a quote or a bracket on this line has no pair',
    'nesta linha há aspas ou parênteses sem par',
  ],
  wrongKeyOrMissing: [
    'Change this {found} to {right}, or add the sign that is missing.',
    'Troque este {found} por {right}, ou escreva o sinal que falta.',
  ],
  unopenedText: ['this text has no opening quote', 'faltam as aspas que abrem este texto'],
  quotesBothSides: ['A text has a quote on each side.', 'Um texto tem aspas dos dois lados.'],
  quoteInFront: [
    'Put a `"` before the text, and none after it. A variable takes a `prt` of its own.',
    'Ponha `"` antes do texto, e nada depois dele. Uma variável vai em um `prt` só para ela.',
  ],
  textWithoutQuotes: [
    'this looks like a text, but it has no quotes',
    'isto parece um texto, mas está sem aspas',
  ],
  quotesInText: [
    'these quotes end the text, so the word between them is outside it',
    'estas aspas fecham o texto, e a palavra entre elas fica de fora',
  ],
  innerQuote: ['Inside a text, use {mark}.', 'Dentro de um texto, use {mark}.'],
  doubleQuotes: [
    'a text in {language} takes double quotes',
    'em {language} os textos levam aspas duplas',
  ],
  noInsertions: [
    '{language} does not put values inside a text',
    '{language} não insere valores dentro de um texto',
  ],
  unclosedBracket: ['this {open} is not closed', 'este {open} não foi fechado'],
  addBracket: ['It needs a {close}.', 'Falta um {close}.'],
  closeAfterFirstPart: [
    'It needs a `)` after the part that is to be worked out first.',
    'Falta um `)` depois da parte que deve ser calculada primeiro.',
  ],
  openOrRemove: [
    'Put a `(` before the part that is to be worked out first or, if there is none, delete it.',
    'Ponha um `(` antes da parte que deve ser calculada primeiro ou, se não houver nenhuma, apague-o.',
  ],
  strayBracket: ['this {found} closes nothing', 'este {found} não fecha nada'],
  noBrackets: [
    '{language} uses no brackets or commas',
    '{language} não usa parênteses nem vírgulas',
  ],
  needsParentheses: [
    'what {command} takes goes in parentheses',
    'o que vem depois de {command} fica entre parênteses',
  ],

  nameRule: [
    'A name starts with a letter, and has only letters, digits and `_`.',
    'Um nome começa com uma letra e só tem letras, dígitos e `_`.',
  ],
  nameStartsWithDigit: [
    'the name {found} starts with a digit',
    'o nome {found} começa com um dígito',
  ],
  nameHasSign: ['the name {found} cannot have {sign} in it', 'o nome {found} não pode ter {sign}'],
  nameHasSpace: [
    'the name {found} cannot have a space in it',
    'o nome {found} não pode ter espaço',
  ],
  nameLacksPrefix: [
    'every name in {language} starts with {prefix}',
    'em {language} todo nome começa com {prefix}',
  ],
  nameHasSigil: [
    'in {language}, a name takes no {sigil} here',
    'em {language}, aqui o nome se escreve sem {sigil}',
  ],
  reservedWord: [
    '{word} is a reserved word in {language}',
    '{word} é uma palavra reservada de {language}',
  ],
  chooseAnother: ['Choose another name.', 'Escolha outro nome.'],

  decimalComma: [
    'a decimal number takes a point, not a comma',
    'números decimais levam ponto, e não vírgula',
  ],
  zeroFirst: ['a number needs a digit before its point', 'falta um dígito antes do ponto'],
  numberHasUnit: ['a number is written with no unit', 'um número se escreve sem unidade'],
  unitInText: [
    'Put the unit in the text that you print.',
    'Ponha a unidade no texto que for impresso.',
  ],
  letterForZero: [
    'this number has the letter O in place of a zero',
    'este número tem a letra O no lugar de um zero',
  ],
  groupsWithParentheses: [
    'a calculation is grouped only with parentheses, and not with {found}',
    'uma conta só se agrupa com parênteses, e não com {found}',
  ],
  useInstead: ['Use {right}.', 'O certo é {right}.'],
  notAnOperator: [
    '{found} is not an operator in {language}',
    '{found} não é um operador de {language}',
  ],
  assignsOnly: ['`=` assigns; it does not compare', '`=` serve para atribuir, e não para comparar'],
  compareWith: ['To compare, use {operator}.', 'Para comparar, use {operator}.'],
  chainedTests: ['a comparison takes only two values', 'uma comparação só tem dois lados'],
  halfComparison: [
    'this comparison has nothing on its left',
    'esta comparação está sem o lado esquerdo',
  ],
  needsComparison: [
    'a condition in {language} must be a comparison',
    'em {language} a condição precisa ser uma comparação',
  ],
  nestTests: [
    'A condition is one comparison: put one `#Se` inside another, each with its `#Fimse`.',
    'A condição é uma comparação só: ponha um `#Se` dentro do outro, cada um com seu `#Fimse`.',
  ],
  separateTests: [
    'A condition is one comparison: write a `#Se` for each, and let them set a variable to 1.',
    'A condição é uma comparação só: escreva um `#Se` para cada uma e faça com que ponham 1 em uma variável.',
  ],
  missingTimes: ['the multiplication sign is missing here', 'falta o sinal de multiplicação aqui'],
  missingJoin: ['nothing joins these two values', 'falta juntar estes dois valores'],
  doesNotJoin: [
    '{found} does not join values in {language}',
    '{found} não junta valores em {language}',
  ],
  joinWith: ['To join them, use {operator}.', 'Para juntar, use {operator}.'],
  joinNeedsSpaces: [
    'the `.` that joins texts needs a space on each side',
    'o `.` que junta textos precisa de um espaço de cada lado',
  ],
  operatorsFirst: [
    'in {language} an operator is a word, and comes before its operands',
    'em {language} o operador é uma palavra e vem antes dos operandos',
  ],
  operatorsBetween: [
    'in {language} an operator stands between its operands',
    'em {language} o operador fica entre os operandos',
  ],
  multiplyByItself: ['Multiply the number by itself.', 'Multiplique o número por ele mesmo.'],
  noPower: ['Multiply, in a loop if need be.', 'Multiplique, em um laço se for preciso.'],
  noQuotient: [
    'For a whole quotient, take the remainder away and then divide.',
    'Para o quociente inteiro, tire o resto e depois divida.',
  ],
  noConversions: [
    '{language} does not convert a value to another type',
    '{language} não converte um valor para outro tipo',
  ],
  declareWithType: [
    'Declare the variable with the type that is needed from the start.',
    'Declare a variável desde o começo com o tipo necessário.',
  ],
  useAsItIs: [
    'Use the value as it is; `x - x % 1` drops a fraction.',
    'Use o valor como está; `x - x % 1` descarta as casas decimais.',
  ],
  noMethods: [
    'No value has functions of its own after a `.`.',
    'Nenhum valor tem funções próprias, chamadas com `.`.',
  ],
  notAPercentage: [
    '`%` is the remainder of a division, not a percentage',
    '`%` é o resto da divisão, e não porcentagem',
  ],
  divideByHundred: ['Divide by 100.', 'Divida por 100.'],
  partOrNumber: [
    'For a part of a value, multiply that value by the number and divide by 100. Otherwise write the number alone.',
    'Para achar a porcentagem de um valor, multiplique-o pelo número e divida por 100. Se não, escreva só o número.',
  ],
  wordAfterNumber: [
    '{found} comes right after a number, with no sign between them',
    '{found} vem logo depois de um número, sem nenhum sinal entre os dois',
  ],
  timesOrUnit: [
    'If it multiplies, write {right} before it. If it is a unit, delete it.',
    'Se é uma multiplicação, escreva {right} antes. Se é uma unidade, apague-a.',
  ],
  sumOrJoin: [
    'After a text, put a sum in parentheses; to show two values in a row, put a text between them.',
    'Depois de um texto, ponha a soma entre parênteses; para mostrar dois valores seguidos, ponha um texto entre eles.',
  ],
  loneOperand: [
    '{value} stands alone here: unless it is a yes or a no, it needs a whole comparison of its own.',
    '{value} está sozinho aqui: se não é um sim ou não, precisa de uma comparação completa só para ele.',
  ],
  printedEquals: [
    'To show the `=`, put it between quotes. To store a value, do so on a line of its own.',
    'Para mostrar o `=`, ponha-o entre aspas. Para guardar um valor, faça isso em outra linha.',
  ],
  stepsTwice: [
    'this counter is changed inside the loop too',
    'este contador também muda dentro do laço',
  ],
  keepOneStep: [
    'A line inside this loop changes the counter too. Keep only one of the two steps.',
    'Uma linha dentro deste laço também muda o contador. Deixe só um dos dois passos.',
  ],
  updateOrResult: [
    'To change {name}, write {form}. To keep {name} as it is, store the value in another variable.',
    'Para mudar {name}, escreva {form}. Para deixar {name} como está, guarde o valor em outra variável.',
  ],
  decimalOrList: [
    'A decimal number takes a point. Two values take a space after their comma, and in a test each needs its own comparison.',
    'Um número decimal leva ponto. Dois valores levam espaço depois da vírgula, e em um teste cada um precisa da sua comparação.',
  ],
  spellOutChain: [
    'Write each comparison in full, and check what it compares and which way its sign points.',
    'Escreva cada comparação por inteiro, e confira o que ela compara e para que lado o sinal aponta.',
  ],
  numberIsNoTest: [
    'A number alone is no test. Compare a variable with it: the chosen option, or the counter of a loop.',
    'Um número sozinho não é um teste. Compare uma variável com ele: a opção escolhida, ou o contador do laço.',
  ],
  nameOrValue: [
    'If the number is part of the name, write {name} everywhere, with no space.',
    'Se o número faz parte do nome, escreva {name} em todos os lugares, sem espaço.',
  ],
  qualityNeedsTest: [
    'To test whether a number is even, or the like, write the calculation that shows it.',
    'Para testar se um número é par, ou algo assim, escreva a conta que mostra isso.',
  ],
  missingSign: ['an operator is missing here', 'falta um operador aqui'],
  writeEverySign: [
    'Between two values there is always a sign, even for a multiplication.',
    'Entre dois valores sempre vai um sinal, mesmo na multiplicação.',
  ],
  indexForElement: [
    'For one element, put its position between the brackets.',
    'Para um elemento só, ponha a posição dele entre os colchetes.',
  ],
  commaOrJoin: [
    'If they are two items of a list, put a comma between them.',
    'Se são dois itens de uma lista, ponha uma vírgula entre eles.',
  ],
  ifTestMeant: [
    'But if this was meant as a condition, it needs a test of its own.',
    'Mas, se isto era para ser uma condição, ela precisa de um teste próprio.',
  ],
  orOwnName: [
    'If you meant your own {name}, write that name exactly.',
    'Se a ideia era usar {name}, que você criou, escreva exatamente esse nome.',
  ],
  elseOrNot: [
    'But if this line means "otherwise", write it as a branch of the test above.',
    'Mas, se esta linha quer dizer "senão", escreva-a como continuação do teste de cima.',
  ],
  typeOnlyInDeclaration: [
    'a type is written only where the variable is declared',
    'o tipo só se escreve na declaração da variável',
  ],
  lengthIs: ['The length is {right}.', 'O tamanho é {right}.'],
  keepSize: ['Keep the size in a variable.', 'Guarde o tamanho em uma variável.'],
  onlyNumbers: [
    'a variable in {language} holds only numbers',
    'em {language} as variáveis só guardam números',
  ],
  numberForText: [
    'Let a number stand for the text, such as 1 for yes, and compare that.',
    'Use um número no lugar do texto, como 1 para sim, e compare com ele.',
  ],
  emptyBrackets: ['there is no index in these brackets', 'não há índice nestes colchetes'],
  textsOnlyPrinted: [
    'A text can only be printed, with {print}: write it there, where it is to be shown.',
    'Um texto só pode ser impresso, com {print}: escreva-o lá, onde ele deve aparecer.',
  ],
  noFunctions: ['{language} has no functions', '{language} não tem funções'],
  writeInPlace: [
    'Write the commands where they are needed.',
    'Escreva os comandos no lugar em que são necessários.',
  ],
  nothingToReturn: [
    'A program ends after its last line, so delete this one.',
    'O programa termina depois da última linha, então apague esta.',
  ],
  noArrays: ['{language} has no vectors', '{language} não tem vetores'],
  variableEach: ['Use a variable for each value.', 'Use uma variável para cada valor.'],

  printsNothing: ['{print} needs something to print', '{print} precisa de algo para imprimir'],
  printsOneThing: [
    '{print} shows one text or one value',
    '{print} mostra um texto só ou um valor só',
  ],
  textAlone: ['a text alone does nothing', 'um texto sozinho não faz nada'],
  valueFirst: [
    'Put the value in a variable first; {language} prints a variable as `$name`.',
    'Guarde antes o valor em uma variável; {language} imprime uma variável como `$nome`.',
  ],
  giveValueWith: [
    'Give the variable its value with {assign}.',
    'Dê o valor à variável com {assign}.',
  ],
  readHasPrompt: ['{read} only reads; it shows no text', '{read} só lê, não mostra textos'],
  promptInParentheses: [
    'the question goes in parentheses, after the variable',
    'a pergunta fica entre parênteses, depois da variável',
  ],
  promptFirst: [
    'Print the question first, with {print}, and then read into a variable.',
    'Imprima antes a pergunta, com {print}, e depois leia para uma variável.',
  ],
  readNeedsVariable: [
    '{read} needs the variable to read into',
    '{read} precisa da variável que vai receber o valor',
  ],
  signOrQuotes: [
    'To compare, use {right}. To print these words, put them between quotes.',
    'Para comparar, use {right}. Para imprimir essas palavras, coloque-as entre aspas.',
  ],
  dotBetweenValues: [
    'it is not clear whether this `.` multiplies or joins',
    'não está claro se este `.` multiplica ou junta os valores',
  ],
  multiplyOrJoin: [
    'To multiply, use {right}. To join, use {join}, with a space on each side.',
    'Para multiplicar, use {right}. Para juntar, use {join}, com um espaço de cada lado.',
  ],
  askOrPrint: [
    'To ask, print the question with {right}, and read on the next line. To show the value, use only {right}.',
    'Para perguntar, imprima a pergunta com {right} e leia na linha seguinte. Para mostrar o valor, use só {right}.',
  ],
  unclearDirection: [
    'it is not clear whether this loop counts up or down',
    'não está claro se este laço conta para cima ou para baixo',
  ],
  unclearBound: [
    'it is not clear whether this loop includes its last value',
    'não está claro se este laço inclui o último valor',
  ],
  writeTestAndStep: [
    'Write out its test, such as `i <= n`, and the step of its counter.',
    'Escreva a condição por inteiro, como `i <= n`, e o passo do contador.',
  ],
  readsOne: ['{read} reads one variable at a time', '{read} lê uma variável por vez'],
  readTakesNothing: ['{read} takes no parentheses', '{read} não leva parênteses'],
  readGivesNothing: [
    '{read} gives no value: it takes the variable to read into',
    '{read} não devolve um valor: ele recebe a variável que vai ser lida',
  ],
  readForm: [
    'this is not how {language} reads a variable',
    'não é assim que se lê uma variável em {language}',
  ],
  noTypes: ['{language} has no declared types', 'em {language} não se declara o tipo'],
  notAType: ['{found} is not a type in {language}', '{found} não é um tipo de {language}'],
  typeFirst: [
    'in {language} the type comes before the name',
    'em {language} o tipo vem antes do nome',
  ],
  declareByType: [
    'A declaration in {language} starts with the type: `int`, `float`, `string`, `char` or `bool`.',
    'Em {language} a declaração começa pelo tipo: `int`, `float`, `string`, `char` ou `bool`.',
  ],
  noDeclarations: [
    '{language} has no declarations: a variable exists once it has a value.',
    '{language} não tem declarações: a variável passa a existir quando recebe um valor.',
  ],
  declaresOne: [
    '{command} declares one variable at a time',
    '{command} declara uma variável por vez',
  ],
  declaresOnly: [
    '{command} only declares; it gives no value',
    '{command} só declara a variável, sem dar um valor',
  ],
  arrayForm: [
    'an array in {language} is declared with `array`, its type and its size',
    'em {language} um vetor se declara com `array`, o tipo e o tamanho',
  ],
  listForm: [
    'this is not how {language} writes a vector',
    'não é assim que se escreve um vetor em {language}',
  ],
  doesNotAssign: [
    '{found} does not assign in {language}',
    'em {language}, a atribuição não é feita com {found}',
  ],
  takesNoSign: [
    '{command} takes no {found} in {language}',
    'em {language}, {command} não leva {found}',
  ],
  missingEquals: [
    '`=` is missing between the name and its value',
    'falta o `=` entre o nome e o valor',
  ],
  missingCommand: ['{command} is missing before the variable', 'falta {command} antes da variável'],
  valueInParentheses: [
    'the value of a variable goes in parentheses',
    'o valor da variável vai entre parênteses',
  ],
  variableFirst: [
    '{command} takes the variable first, and then its value',
    '{command} leva primeiro a variável, e depois o valor',
  ],
  targetOnLeft: [
    'the variable that gets the value goes on the left of `=`',
    'a variável que recebe o valor fica à esquerda do `=`',
  ],
  resultUnused: [
    'this works a value out, but stores it nowhere',
    'isto calcula um valor, mas não o guarda em lugar nenhum',
  ],

  testInParentheses: [
    'the whole condition of {keyword} goes in parentheses',
    'a condição inteira de {keyword} fica entre parênteses',
  ],
  testInSquareBrackets: [
    'the whole condition of {keyword} goes between `[` and `]`',
    'a condição inteira de {keyword} fica entre `[` e `]`',
  ],
  needsTest: ['{keyword} needs a condition', '{keyword} precisa de uma condição'],
  opensWithout: [
    'a block in {language} does not start with {found}',
    'em {language} o bloco não começa com {found}',
  ],
  semicolonAfter: [
    'no `;` goes between {keyword} and its block',
    'não se usa `;` entre o {keyword} e o bloco dele',
  ],
  needsBraces: [
    'the block of {keyword} goes between braces',
    'o bloco de {keyword} fica entre chaves',
  ],
  commandOnOwnLine: [
    'a command inside {keyword} goes on a line of its own',
    'o comando dentro de {keyword} fica em outra linha',
  ],
  takesOnlyTest: ['{keyword} takes only a condition', '{keyword} só leva a condição'],
  sameOnLines: [
    'The mistake is also on {count:line|lines} {lines}.',
    'O erro se repete {count:na linha|nas linhas} {lines}.',
  ],
  closerTooEarly: [
    'The {close} on line {line} ends it too early: that belongs after the commands of {found}.',
    'O {close} da linha {line} fecha o bloco cedo demais: o lugar dele é depois dos comandos do {found}.',
  ],
  closesWith: ['{open} is closed by {close}.', '{open} se fecha com {close}.'],
  closerLacksSlash: [
    'the tag that closes a block has a `/`',
    'falta a `/` na tag que fecha o bloco',
  ],
  closeBeforeBranch: ['{close} is missing before {keyword}', 'falta {close} antes de {keyword}'],
  closeAfterLine: [
    'Write {close} after line {line}.',
    'Falta escrever {close} depois da linha {line}.',
  ],
  branchBeforeCloser: [
    'Each {open} has one {found} at most, before its {close}.',
    'Cada {open} tem no máximo um {found}, antes do seu {close}.',
  ],
  nothingBetweenBranches: [
    'No command may stand between the {close} of the {open} and {found}.',
    'Não pode haver nenhum comando entre o {close} do {open} e o {found}.',
  ],
  elseTakesNoTest: ['{keyword} takes no condition', '{keyword} não leva condição'],
  secondIf: [
    'Close this `if`, and open another with `not`.',
    'Feche este `if` e abra outro com `not`.',
  ],
  ifInsideElse: [
    'Put the second test on its own line, with its own {close}.',
    'Ponha o segundo teste em outra linha, com seu próprio {close}.',
  ],
  forForm: [
    'this is not how {language} writes a {keyword}',
    'não é assim que se escreve um {keyword} em {language}',
  ],
  forExample: ['It looks like {example}.', 'Ele fica assim: {example}.'],
  countsUpOnly: ['{keyword} only counts up', '{keyword} só conta para cima'],
  countByHand: [
    'Use {keyword}, with the step as the last line inside it.',
    'Use {keyword}, com o passo do contador como última linha dentro dele.',
  ],
  endByCondition: [
    'End the loop through its condition, with a variable that says when to stop.',
    'Termine o laço pela condição, com uma variável que diga quando parar.',
  ],
  skipByTest: [
    'Put the rest of the loop inside one {keyword}.',
    'Ponha o resto do laço dentro de um {keyword}.',
  ],
  testFirst: [
    'Use {keyword}, which tests its condition before each round.',
    'Use {keyword}, que testa a condição antes de cada repetição.',
  ],
  testEach: ['Write one {keyword} for each case.', 'Escreva um {keyword} para cada caso.'],
  mainForm: [
    'a program in {language} starts with {right}',
    'em {language} o programa começa com {right}',
  ],
  wrapInMain: [
    'Write {main} on the line above, and {close} after the last command.',
    'Escreva {main} na linha de cima e {close} depois do último comando.',
  ],
  innerFunction: [
    'a function cannot be inside the block that starts on line {line}',
    'uma função não pode ficar dentro do bloco que começa na linha {line}',
  ],
  moveFunctionUp: [
    'Move the whole function to before line {line}.',
    'Leve a função inteira para antes da linha {line}.',
  ],
  moveIntoMain: [
    'Move it there; a function gets what it needs through its parameters.',
    'Leve-o para lá; uma função recebe pelos parâmetros aquilo de que precisa.',
  ],
  functionForm: [
    'this is not how {language} starts a function',
    'não é assim que se começa uma função em {language}',
  ],
  needsResultType: [
    "the type of this function's result, or `void`, is missing before its name",
    'falta o tipo do resultado desta função, ou `void`, antes do nome',
  ],
  parameterTypes: [
    'each parameter needs its own type',
    'cada parâmetro precisa do seu próprio tipo',
  ],
  valueMissing: ['a value is missing after {before}', 'falta um valor depois de {before}'],
  operatorMissing: [
    'an operator is missing between {before} and {found}',
    'falta um operador entre {before} e {found}',
  ],
  nameMissing: ['a name is missing after {before}', 'falta um nome depois de {before}'],
  wouldRunTwice: [
    'this would have to be worked out twice',
    'isto teria de ser calculado duas vezes',
  ],
  noLength: [
    '{language} cannot tell the length of a value',
    '{language} não sabe dizer o tamanho de um valor',
  ],
  noPowers: ['{language} has no powers or roots', '{language} não tem potência nem raiz'],
  textInArithmetic: [
    'this works out a sum or a product with a text',
    'isto faz uma conta com um texto',
  ],
  vectorsGrow: [
    '{empty} makes an empty vector, which grows as you store in it.',
    '{empty} cria um vetor vazio, que cresce conforme você guarda valores nele.',
  ],
  openBeforeFirstPart: [
    'It needs a `(` before the part that is to be worked out first.',
    'Falta um `(` antes da parte que deve ser calculada primeiro.',
  ],
  escapeOutsideText: [
    '{found} belongs inside the quotes of a text',
    '{found} precisa ficar entre as aspas de um texto',
  ],
  useOpposite: ['Use the opposite comparison.', 'Use a comparação contrária.'],
  twoTests: ['nothing joins these two conditions', 'falta ligar estas duas condições'],
  joinTests: [
    'Use {and} if both must hold, or {or} if one is enough.',
    'Use {and} se as duas precisam valer, ou {or} se basta uma.',
  ],
  forLacksStep: [
    'this loop does not say how its counter changes',
    'este laço não diz como o contador muda',
  ],
  addStep: [
    'Add a third part, with the next value of the counter.',
    'Acrescente uma terceira parte, com o próximo valor do contador.',
  ],
  spareBrace: ['this `{` opens no block', 'este `{` não abre nenhum bloco'],
  branchInsideIf: [
    'this {keyword} is inside the block of its {open}',
    'este {keyword} está dentro do bloco do {open}',
  ],
  closeIfFirst: [
    'Close the {open} first; {keyword} comes after its {close}.',
    'Feche primeiro o {open}; o {keyword} vem depois do {close} dele.',
  ],
  printsNoSums: [
    'a print in {language} shows only texts and variables',
    'em {language} só se imprimem textos e variáveis',
  ],
  readsNoElement: [
    '{read} reads into a variable, and not into an element',
    '{read} lê para uma variável, e não para uma posição do vetor',
  ],
  readThenStore: [
    'Read into a variable, and then store it with {store}',
    'Leia para uma variável e depois guarde-a com {store}',
  ],
  bracketDivisor: [
    'To divide by the whole product, work it out first or put it in parentheses.',
    'Para dividir pelo produto inteiro, calcule-o antes ou coloque-o entre parênteses.',
  ],
  printOption: [
    'a print has no option {found} in {language}',
    'a impressão não tem a opção {found} em {language}',
  ],
  joinInstead: [
    'Write the spaces or signs that you want in the text itself.',
    'Escreva no próprio texto os espaços ou sinais que você quer.',
  ],
} as const;
