/** What a correction says: a `why…` is its reason, which the corrected line follows. */
export const adviceMessages = {
  reasonAndRemedy: ['{reason} {remedy}', '{reason} {remedy}'],
  lineThenLine: ['{above} and, under it, {below}', '{above} e, abaixo, {below}'],
  linesInOrder: [
    'these lines, one under the other: {lines}',
    'estas linhas, uma abaixo da outra: {lines}',
  ],
  writeOnLine: ['On line {line}, write {code}', 'Na linha {line}, escreva {code}'],
  writeBeforeLine: ['Before line {line}, write {code}', 'Antes da linha {line}, escreva {code}'],
  asOnLine: ['Line {line} has the same mistake. {hint}', 'A linha {line} tem o mesmo erro. {hint}'],

  whyOwnPrint: ['{language} does not print with {name}.', '{language} não imprime com {name}.'],
  whyOwnRead: ['{language} does not read with {name}.', '{language} não lê com {name}.'],
  whyOwnReturn: [
    '{language} does not return with {name}.',
    '{language} não devolve um valor com {name}.',
  ],
  whyNoInput: [
    '{language} cannot read input: put the value itself in the program.',
    '{language} não lê entrada: ponha o próprio valor no programa.',
  ],
  whyTruthWords: [
    'In {language}, true is {yes} and false is {no}.',
    'Em {language}, verdadeiro é {yes} e falso é {no}.',
  ],
  whyNullWord: ['In {language}, "no value" is {word}.', 'Em {language}, "nenhum valor" é {word}.'],
  whyNoNull: ['{language} has no null value.', '{language} não tem valor nulo.'],
  whyNoPi: ['{language} has no ready-made constants.', '{language} não tem constantes prontas.'],
  whyOperator: ['{language} has an operator for this.', '{language} tem um operador para isso.'],
  sizeOrElement: [
    'Write a number here: the size of the array, or one of its elements.',
    'Escreva um número aqui: o tamanho do vetor, ou um dos seus elementos.',
  ],
  lengthOrElement: [
    'For its number of elements, write {length}; for one of them, {element}.',
    'Para o número de elementos, escreva {length}; para um deles, {element}.',
  ],
  whyLength: [
    'In {language}, `.TAM` gives the number of elements.',
    'Em {language}, `.TAM` dá o número de elementos.',
  ],
  whyNoLength: [
    '{language} cannot ask for a length: use the size that the array was declared with, and pass it to functions as an `int`.',
    '{language} não informa tamanhos: use o tamanho com que o vetor foi declarado, e passe-o às funções como um `int`.',
  ],
  whySquareRoot: ['A square root is a power of 0.5.', 'A raiz quadrada é a potência 0.5.'],
  whyNoPower: [
    '{language} has no power, so multiply.',
    '{language} não tem potência, então multiplique.',
  ],
  whyNoLibrary: [
    '{language} comes with no functions: define this one in the program, or work the value out here.',
    '{language} não tem funções prontas: defina esta no programa, ou faça a conta aqui.',
  ],
  whyJoinConverts: [
    'Joining a value to a text makes it a text.',
    'Juntar um valor a um texto o transforma em texto.',
  ],
  whyDropFraction: [
    'To drop the decimals, take away the remainder by 1.',
    'Para tirar as casas decimais, subtraia o resto da divisão por 1.',
  ],
  whyOneNumberType: [
    'In {language} a number needs no conversion.',
    'Em {language}, um número não precisa de conversão.',
  ],

  whyExactName: [
    'Capitals and accents count: the name is {word}.',
    'Maiúsculas e acentos contam: o nome é {word}.',
  ],
  whyVariableOrText: [
    'A text needs quotes; a variable would have to be created first, with {code}.',
    'Um texto precisa de aspas; uma variável teria de ser criada antes, com {code}.',
  ],
  whySpaceAfterName: [
    'Letters right after a name count as part of it.',
    'Letras coladas no nome passam a fazer parte dele.',
  ],
  whyDigitsInName: [
    'Digits right after a name count as part of it.',
    'Algarismos colados no nome passam a fazer parte dele.',
  ],
  whyDeclare: [
    'A variable is declared before its first use.',
    'Uma variável é declarada antes do primeiro uso.',
  ],
  whyAssignOrRead: [
    'Before this line, read it with {code}, or give it a value with {assign}',
    'Antes desta linha, leia-a com {code}, ou dê um valor a ela com {assign}',
  ],
  whyMakeVector: [
    'A vector is made before its elements are used.',
    'Um vetor é criado antes de seus elementos serem usados.',
  ],
  whyDeclareThenChange: [
    'Give it a first value, as in {code}, and change it on a later line.',
    'Dê a ela um valor inicial, como em {code}, e mude-a em uma linha seguinte.',
  ],
  whyMoveDeclaration: ['Move line {line} up.', 'Mova a linha {line} para cima.'],
  whyDeclareOutside: ['Declare it before that block.', 'Declare a variável antes desse bloco.'],
  whyUseParameter: [
    'In this function, its value is called {name}.',
    'Nesta função, o valor dela se chama {name}.',
  ],
  whyPassAndReturn: [
    'A function cannot change the variables of another. Pass the value to it, and have it give back the new one.',
    'Uma função não altera as variáveis de outra. Passe o valor como argumento, e faça a função retornar o novo valor.',
  ],
  ownOrPassed: [
    'A function sees only its own variables: use one of those, or pass this one to it.',
    'Uma função só enxerga as próprias variáveis: use uma delas, ou passe este valor como argumento.',
  ],
  renameOrAssign: [
    'To keep both values, give this variable another name. To replace the first, only assign to it.',
    'Para guardar os dois valores, dê outro nome a esta variável. Para trocar o primeiro, faça só a atribuição.',
  ],
  pointOrThousands: [
    'A point marks the decimals. If {digits} is meant, write it with no point; if the decimals are, declare the variables as `float`.',
    'O ponto marca os decimais. Se você quis dizer {digits}, escreva sem o ponto; se quis os decimais, declare as variáveis como `float`.',
  ],
  whyPassIt: [
    'A function sees only its own variables, so pass this one to it.',
    'Uma função só enxerga as próprias variáveis, então passe o valor como argumento.',
  ],
  whyReturnIt: [
    'A value leaves a function only as its result.',
    'Um valor só sai de uma função como resultado dela.',
  ],
  whyRename: ['Give the variable another name.', 'Dê outro nome à variável.'],
  whyOneDefinition: [
    'Rename one of the two, or make them one.',
    'Mude o nome de uma das duas, ou junte-as em uma só.',
  ],
  whyMainBlock: [
    'A program starts in the block that opens with {code}',
    'O programa começa no bloco que abre com {code}',
  ],
  whyReturnNotBreak: [
    'An `if` ends by itself, at its `}`. To leave the function, write {code}',
    'Um `if` termina sozinho, no seu `}`. Para sair da função, escreva {code}',
  ],

  whyCallLike: ['Give it its arguments, as in {call}', 'Passe os argumentos, como em {call}'],
  whyHeader: ['Line {line} defines it as {header}.', 'A linha {line} a define como {header}.'],
  whyAddArguments: [
    'Add {count:a value|values} for {names}: {call}',
    'Acrescente {count:um valor|valores} para {names}: {call}',
  ],
  whyArgumentOrder: [
    'Arguments go in the order of the parameters.',
    'Os argumentos vão na ordem dos parâmetros.',
  ],
  whyReadWithPrompt: ['To ask for a value, use `>>`.', 'Para pedir um valor, use `>>`.'],
  whySquareBrackets: ['An index goes in square brackets.', 'O índice vai entre colchetes.'],
  whyTimesSign: ['A product needs its sign.', 'A multiplicação precisa do sinal.'],
  slipOrAnother: [
    'Did you mean {word}? If this is another variable, create it and give it a value first.',
    'Você quis dizer {word}? Se esta é outra variável, crie-a e dê um valor a ela antes.',
  ],
  valueOrProduct: [
    'To use its value, write its name alone, and assign to it on a line of its own. To multiply, write {times}.',
    'Para usar o valor, escreva só o nome, e faça a atribuição em outra linha. Para multiplicar, escreva {times}.',
  ],
  typeOrValue: [
    'Types are never converted: change the type of the variable, or the way this value is written.',
    'Os tipos nunca são convertidos: mude o tipo da variável, ou o jeito de escrever este valor.',
  ],
  wordInQuotes: [
    'If the word itself is meant, put it between quotes.',
    'Se você quer a própria palavra, ponha-a entre aspas.',
  ],
  whyReturnNotAssign: [
    'A function gives its result back with a command of its own.',
    'Uma função devolve o resultado com um comando próprio.',
  ],
  whyReturnValue: ['{name} has to return its result.', '{name} precisa devolver o resultado.'],
  useOwnResult: [
    '{name} has to return this result, or a value worked out from it.',
    '{name} precisa devolver este resultado, ou um valor calculado com ele.',
  ],
  whyCallAlone: [
    'It prints by itself, so only call it.',
    'Ela mesma já imprime, então basta chamá-la.',
  ],
  whyResultType: [
    "The function's first line gives the type of its result.",
    'A primeira linha da função diz o tipo do resultado.',
  ],
  whyUseResult: [
    'To show the result, write {print}; to keep it, {assign}',
    'Para mostrar o resultado, escreva {print}; para guardá-lo, {assign}',
  ],

  whyOneAtATime: [
    'Make two comparisons, joined by {and}.',
    'Faça duas comparações, ligadas por {and}.',
  ],
  whyWholeTests: [
    'Each side needs a whole comparison.',
    'Cada lado precisa de uma comparação completa.',
  ],
  whyEitherOr: [
    'No value passes both tests at once.',
    'Nenhum valor passa nos dois testes ao mesmo tempo.',
  ],
  whyBothAnd: [
    'Every value passes one of the two tests.',
    'Todo valor passa em um dos dois testes.',
  ],
  whyNotBindsTight: [
    '{not} takes only what comes right after it.',
    '{not} vale só para o que vem logo depois.',
  ],
  whyCompare: ['Compare it with something.', 'Compare-o com algum valor.'],
  whyAndNotJoin: [
    '`&` joins texts; conditions are joined by `and`.',
    '`&` junta textos; condições são ligadas por `and`.',
  ],
  whyNotNotMinus: [
    '`~` is the minus sign; the opposite of a condition is `not`.',
    '`~` é o sinal de menos; o contrário de uma condição é `not`.',
  ],
  whyForBound: [
    'A `for` takes a number, not a condition, and stops just before that number.',
    'O `for` recebe um número, e não uma condição, e para logo antes desse número.',
  ],
  whyForCountsUp: [
    'A `for` only counts up, to a number. To count down, subtract inside {code}',
    'O `for` só conta para cima, até um número. Para contar para baixo, subtraia dentro de {code}',
  ],

  whyNoQuotes: ['A number takes no quotes.', 'Um número não leva aspas.'],
  whyNameInQuotes: ['In quotes, a name is only a text.', 'Entre aspas, um nome é só um texto.'],
  whyQuoteKinds: [
    'A `string` takes double quotes, and a `char` single ones.',
    'Uma `string` leva aspas duplas, e um `char`, aspas simples.',
  ],
  whyNoPoint: ['An `int` has no decimal point.', 'Um `int` não tem ponto decimal.'],
  oneStart: [
    'A comma makes a vector. Start the counter at one number, with a point if it is a decimal, and put its end in the condition.',
    'A vírgula cria um vetor. Comece o contador em um número só, com ponto se for decimal, e ponha o fim dele na condição.',
  ],
  whyDecimalPoint: [
    'Decimals take a point, as a comma separates values.',
    'Os decimais levam ponto, pois a vírgula separa valores.',
  ],
  whyPointMakesFloat: [
    'Whole numbers give an `int`, even when divided; a decimal point makes a `float`.',
    'Números inteiros dão um `int`, mesmo na divisão; com ponto decimal, são `float`.',
  ],
  whyDeclareFloat: [
    '`int` and `float` never mix, so use `float` for the whole calculation.',
    '`int` e `float` nunca se misturam, então use `float` na conta toda.',
  ],
  whyCountInFloat: [
    'An `int` never becomes a `float`, and this one must stay an `int`. Count up to it in a `float` variable.',
    'Um `int` nunca vira `float`, e este precisa continuar `int`. Conte até ele em uma variável `float`.',
  ],
  keepsFraction: [
    'A `float` never becomes an `int`. Declare both as `float` to keep the decimals, or both as `int` to work without them.',
    'Um `float` nunca vira `int`. Declare os dois como `float` para manter as casas decimais, ou os dois como `int` para trabalhar sem elas.',
  ],
  whyDeclareAs: [
    'Types are never converted, so declare it as {type}.',
    'Os tipos nunca são convertidos, então declare como {type}.',
  ],
  whyDivideLast: ['Multiply first, and divide last.', 'Multiplique primeiro e divida por último.'],
  whyJoinSign: [
    'In {language}, `+` only adds numbers, and {join} joins texts.',
    'Em {language}, `+` só soma números; para juntar textos, use {join}.',
  ],
  whyJoinsFirst: [
    'The text is joined first, so the calculation needs parentheses.',
    'O texto é juntado primeiro, então a conta precisa de parênteses.',
  ],
  whyTextsOnlyJoin: [
    'A text can be joined to another, or tested for being equal to it, but not calculated with.',
    'Um texto pode ser juntado a outro, ou testado se é igual a ele, mas não entra em contas.',
  ],
  whyOneElement: [
    'Use one element at a time; a loop can go through them all.',
    'Use um elemento por vez; um laço pode percorrer todos.',
  ],
  whyWholeArray: ['An array is passed by its name alone.', 'Um vetor é passado só pelo nome.'],
  whyDeclareArray: [
    'Only what is declared with `array` has elements.',
    'Só o que é declarado com `array` tem elementos.',
  ],
  whyNoTextIndex: [
    'A text cannot be taken apart by index: keep its characters in an array.',
    'Um texto não aceita índice: guarde os caracteres em um vetor.',
  ],
  whyOneValueIsNoVector: [
    'One value in parentheses is just that value, and not a size. `v()` makes an empty vector, which grows as you fill it.',
    'Um valor só entre parênteses é o próprio valor, e não um tamanho. `v()` cria um vetor vazio, que cresce conforme você o preenche.',
  ],
  whyNumberHasNoLength: [
    'Only vectors and texts have `.TAM`. To count digits, first join the number to `""`.',
    'Só vetores e textos têm `.TAM`. Para contar os dígitos, junte antes o número a `""`.',
  ],
  whyAppend: [
    'To make a vector longer, store in the place after its last.',
    'Para aumentar um vetor, guarde o valor na posição depois da última.',
  ],
  whySizeCounts: ['The size is the number of elements.', 'O tamanho é o número de elementos.'],
  whyFirstIndex: [
    'Indexes start at 0, so the loop must start there too, and stop one sooner.',
    'Os índices começam em 0, então o laço também deve começar em 0 e parar uma posição antes.',
  ],
  boundOrSize: [
    'Indexes start at 0, so the last is the size minus one. Make the array larger, or end the loop sooner.',
    'Os índices começam em 0, então o último é o tamanho menos um. Aumente o vetor, ou termine o laço antes.',
  ],
  whyLastIndex: [
    'Indexes start at 0, so the last is the size minus one.',
    'Os índices começam em 0, então o último é o tamanho menos um.',
  ],

  whyNoClosingQuote: [
    'In {language} a text runs to the end of the line, with no closing quote.',
    'Em {language}, o texto vai até o fim da linha, sem aspas no final.',
  ],
  whyNoTextQuotes: [
    'In {language} a text takes no quotes, and `$` inserts a variable.',
    'Em {language}, o texto não leva aspas, e `$` insere uma variável.',
  ],
  whyDollar: ['A `$` before the name inserts its value.', 'Um `$` antes do nome insere o valor.'],
  whyNameOutsideText: [
    'To print its value, put the name outside the text.',
    'Para imprimir o valor, ponha o nome fora do texto.',
  ],
  whyRepeatsWhile: [
    'A loop repeats while its test is true.',
    'O laço repete enquanto o teste é verdadeiro.',
  ],
  whyRemainder: [
    'A number is divisible by another when the remainder is 0.',
    'Um número é divisível por outro quando o resto é 0.',
  ],
  whyWholeDivisor: [
    'The whole divisor needs parentheses.',
    'O divisor inteiro precisa de parênteses.',
  ],
  whyOldValue: [
    'The new value must be made from the old one.',
    'O valor novo precisa partir do antigo.',
  ],
  whySpareHasIt: ['It was kept in {name}.', 'Ele ficou guardado em {name}.'],
  whyStartOnce: [
    'Start it once, before the loop.',
    'Dê o valor inicial uma vez só, antes do laço.',
  ],
  giveRealStart: [
    'Give it the value that it starts from, or add in place of multiplying.',
    'Dê a ela o valor com que começa, ou some em vez de multiplicar.',
  ],
  whyProductStartsAtOne: ['A product starts at 1.', 'Um produto começa em 1.'],
  whyAfterRead: ['Work it out once the value is there.', 'Faça a conta depois de ter o valor.'],
  whyDividesFirst: ['Division comes before addition.', 'A divisão é feita antes da soma.'],
} as const;
