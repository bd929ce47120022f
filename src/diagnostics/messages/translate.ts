export const translateMessages = {
  lineEnded: [
    '{language} ends the line here, where the source does not',
    '{language} termina a linha aqui, mas o original não',
  ],
  blankAdded: [
    '{language} needs a blank here to leave the line open',
    '{language} precisa de um espaço aqui para deixar a linha aberta',
  ],
  blanksDropped: [
    '{language} cannot print the blanks that end this text',
    '{language} não imprime os espaços no fim deste texto',
  ],
  breakBecameBlank: [
    '{language} cannot store a line break in a text, so it became a blank',
    '{language} não guarda quebra de linha em um texto, então ela virou um espaço',
  ],
  breakIsCompared: [
    '{language} cannot store a line break in a text, and this comparison may depend on one',
    '{language} não guarda quebra de linha em um texto, e esta comparação pode depender de uma',
  ],
  readTyped: [
    'this read takes a number or a text; the translation reads {kind}',
    'esta leitura aceita número ou texto; a tradução lê {kind}',
  ],
  readUntyped: [
    'a read in {language} takes digits for a number, and anything else for a whole line of text',
    'em {language}, uma leitura entende dígitos como número, e o resto como uma linha inteira de texto',
  ],
  exponentTyped: [
    'the translation needs this exponent to be a whole number, and stops if it is not',
    'a tradução precisa que este expoente seja inteiro; se não for, ela termina com erro',
  ],
  argumentTyped: [
    'the translation needs this argument to be a whole number, and stops if it is not',
    'a tradução precisa que este argumento seja um número inteiro; se não for, ela termina com erro',
  ],
  notWholeArgument: ['the argument is not a whole number', 'o argumento não é um número inteiro'],
  pathNote: [
    'has a digit for each call of {name} under way, to tell where it returns',
    'tem um dígito para cada chamada de {name} em andamento, que diz para onde ela volta',
  ],
  rootByIteration: [
    '{language} finds this square root by iteration, so numbers may differ from the 15th significant digit on',
    '{language} calcula esta raiz quadrada por aproximações, então os números podem diferir a partir do 15º algarismo significativo',
  ],
  errorCanGrow: [
    'Perfect squares are exact. Subtracting nearly equal numbers, or comparing them, can make the difference show sooner.',
    'Quadrados perfeitos dão o valor exato. Subtrair ou comparar números quase iguais pode fazer a diferença aparecer antes.',
  ],
  rootNote: ["square root, by Newton's method", 'raiz quadrada pelo método de Newton'],
  negativeRootNote: [
    'no real root: infinity minus infinity gives NaN',
    'não há raiz real: infinito menos infinito dá NaN',
  ],
  answersNote: [
    'in place of a read: its answers, one each time round',
    'no lugar de uma leitura: as respostas dela, uma a cada passagem',
  ],
  unreachedReadNote: [
    'in place of a read that the given answers never lead to',
    'no lugar de uma leitura que não acontece com as respostas dadas',
  ],
  sampleDropped: [
    '{language} has no sample answers; the translation always reads input',
    '{language} não tem respostas de exemplo; a tradução sempre lê a entrada',
  ],
  countTyped: [
    'this read counts elements, so the translation needs a whole number from 0 to {limit}',
    'esta leitura conta elementos, então a tradução precisa de um número inteiro de 0 a {limit}',
  ],
  boundTyped: [
    'this read gives the limit of a loop, so the translation needs a whole number below {limit}',
    'esta leitura dá o limite de um laço, então a tradução precisa de um número inteiro menor que {limit}',
  ],
  arrayBounded: [
    'in {language} this array holds at most {limit} {limit:element|elements}',
    'em {language}, este vetor guarda no máximo {limit} {limit:elemento|elementos}',
  ],
  arraysBounded: [
    'in {language} at most {limit} of these arrays can exist at once',
    'em {language}, {limit:pode|podem} existir no máximo {limit} destes vetores ao mesmo tempo',
  ],
  depthBounded: [
    'in {language} this recursion goes at most {limit} {limit:call|calls} deep',
    'em {language}, esta recursão pode ter no máximo {limit} {limit:chamada|chamadas} em andamento',
  ],
  raiseBound: [
    'Past that, the program says so and stops. To allow more, raise {option}.',
    'Passando disso, o programa avisa e para. Para permitir mais, aumente {option}.',
  ],
  arrayFull: [
    'array larger than {limit}; translate again with a larger {option}',
    'vetor maior que {limit}; traduza de novo com {option} maior',
  ],
  tooManyArrays: [
    'more than {limit} {limit:array|arrays}; translate again with a larger {option}',
    'mais de {limit} {limit:vetor|vetores}; traduza de novo com {option} maior',
  ],
  stackFull: [
    'recursion deeper than {limit}; translate again with a larger {option}',
    'recursão com mais de {limit} {limit:nível|níveis}; traduza de novo com {option} maior',
  ],
  badIndex: ['index outside the array', 'índice fora do vetor'],
  wrongKind: [
    'this operation cannot be done on these values',
    'esta operação não pode ser feita com estes valores',
  ],
  notWholeExponent: ['the exponent is not a whole number', 'o expoente não é um número inteiro'],
  stopped: ['Error: {reason}', 'Erro: {reason}'],
  stopsHere: [
    'If the translation gets here, it stops with an error too.',
    'Se a tradução chegar aqui, ela também termina com erro.',
  ],
  usesExtension: [
    'the translation uses {form}, which the authors of VAL do not have',
    'a tradução usa {form}, que não existe no VAL dos autores',
  ],
  commentsDropped: [
    '{language} has no comments, so {count} {count:comment was|comments were} left out',
    '{language} não tem comentários, então {count} {count:comentário ficou|comentários ficaram} de fora',
  ],
  riskyText: [
    "the authors' interpreter may take {word} in this text for a command",
    'o interpretador dos autores pode confundir {word}, neste texto, com um comando',
  ],
  noInput: ['{language} cannot read input', '{language} não tem comando de leitura'],
  buildAnswersIn: ['{how} to build them in.', '{how} para embuti-las.'],
  textInput: [
    '{language} can read only numbers, and this reads a text',
    '{language} só lê números, e aqui é lido um texto',
  ],
  textGrows: [
    '{language} cannot store this text, nor print it piece by piece as it is built',
    '{language} não guarda este texto, nem consegue imprimi-lo aos poucos enquanto ele é montado',
  ],
  joinOutsidePrint: [
    "the authors' interpreter joins texts only in a print",
    'o interpretador dos autores só junta textos ao imprimir',
  ],
  printPieces: [
    'Print the pieces one by one, or translate to Blank, VAL or BFS.',
    'Imprima os pedaços um a um, ou traduza para Blank, VAL ou BFS.',
  ],
  readNumber: [
    'Read a number instead, or translate to Blank, VAL or BFS.',
    'Leia um número, ou traduza para Blank, VAL ou BFS.',
  ],
  textOperation: [
    '{language} can measure or compare this text only if it is one of a fixed set of literals',
    '{language} só consegue medir ou comparar este texto se todos os seus valores possíveis estiverem escritos no programa',
  ],
  keepNumber: [
    'Keep what you need to know in a number of its own.',
    'Guarde o que precisa saber em um número à parte.',
  ],
  unwritableText: [
    'a text in {language} cannot hold {character}',
    'um texto em {language} não pode conter {character}',
  ],
  changeCharacter: ['Use another character.', 'Use outro caractere.'],
  fractionalPower: [
    '{language} has no power, and this exponent may not be a whole number',
    '{language} não tem potência, e este expoente pode não ser inteiro',
  ],
  wholeExponent: [
    'Only whole powers and the square root, `x ^ 0.5`, can be translated; `e - e % 1` is always whole.',
    'Só é possível traduzir potências inteiras e a raiz quadrada, `x ^ 0.5`; `e - e % 1` é sempre inteiro.',
  ],
  unsettledType: [
    'the type of this value cannot be settled',
    'não é possível determinar o tipo deste valor',
  ],
  oneKind: [
    'Keep one kind of value in each variable and vector.',
    'Guarde um só tipo de valor em cada variável e vetor.',
  ],
  translationTooLarge: [
    'the translation would have more than {limit} statements',
    'a tradução teria mais de {limit} comandos',
  ],
  translationTooLong: [
    'the translation would be larger than {limit} MB',
    'a tradução teria mais de {limit} MB',
  ],
  shrinkIt: [
    'Lower {bounds}, or translate to VAL or BFS, which have functions and arrays.',
    'Diminua {bounds}, ou traduza para VAL ou BFS, que têm funções e vetores.',
  ],
  translationTooDeep: [
    'the translation would be nested too deeply to be read back',
    'a tradução ficaria aninhada demais para ser lida de volta',
  ],
  translationBroken: [
    'the translation came out wrong: {reason}',
    'a tradução saiu errada: {reason}',
  ],
  translationBrokenOn: [
    'the translation came out wrong for the answers {answers}: {reason}',
    'a tradução saiu errada para as respostas {answers}: {reason}',
  ],
  outputDiffers: [
    'output line {line} differs: the source prints {wanted}, the translation {found}',
    'a linha {line} da saída é diferente: o original imprime {wanted}, e a tradução, {found}',
  ],
  endsDiffer: [
    'the source runs to its end, but the translation stops: {reason}',
    'o original vai até o fim, mas a tradução termina com erro: {reason}',
  ],
  errorLost: [
    'the source stops here with a division by zero, but the translation goes on',
    'o original termina aqui com uma divisão por zero, mas a tradução continua',
  ],
  nothingMore: ['nothing more', 'mais nada'],
  unprovedSteps: [
    'not proved: a program was still running after {limit} {limit:step|steps}, with the same output so far',
    'não foi possível verificar: um dos programas ainda não tinha terminado depois de {limit} {limit:passo|passos}, com a mesma saída até ali',
  ],
  raiseSteps: ['--max-steps raises the limit.', '--max-steps aumenta o limite.'],
  unprovedError: [
    'not proved: on this input the source stops here: {reason}',
    'não foi possível verificar, pois com esta entrada o original termina aqui com erro: {reason}',
  ],
  samplePlain: [
    'the plain style has no sample answers, so this one must be typed in',
    'o estilo simples não tem respostas de exemplo, então esta precisa ser digitada',
  ],
  signedAnswer: [
    "if a negative number is typed in, Python's `{operation}` gives another result than the source",
    'se for digitado um número negativo, o `{operation}` do Python dá um resultado diferente do original',
  ],
  useExactStyle: ['If that can happen, {how}.', 'Se isso pode acontecer, {how}.'],
  negativeRoot: [
    'if this number is negative, Python stops, where the source goes on with NaN',
    'se este número for negativo, o Python para com erro, enquanto o original continua com NaN',
  ],
  alsoOnLines: ['{message} (also on lines {lines})', '{message} (também nas linhas {lines})'],
  alsoOnLine: ['{message} (also on line {lines})', '{message} (também na linha {lines})'],
  answerNote: [' answer: {answer}', ' resposta: {answer}'],
} as const;
