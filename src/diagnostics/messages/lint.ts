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
    'To change it, assign without declaring; for a new variable, choose another name.',
    'Para mudá-la, atribua sem declarar; para uma variável nova, escolha outro nome.',
  ],
  declareBeforeLoop: [
    'Each declaration resets it. Declare it before the loop.',
    'Cada declaração a reinicia. Declare-a antes do laço.',
  ],
  maybeUnassigned: ['{name} may have no value here', '{name} pode estar sem valor aqui'],
  assignFirst: [
    'Give it a value on every path that leads here.',
    'Dê um valor a ela em todos os caminhos que chegam aqui.',
  ],
  unreachable: [
    'this never runs, as nothing gets past line {line}',
    'isto nunca é executado, pois nada passa da linha {line}',
  ],
  missingReturn: [
    '{name} can reach its end without giving a value',
    '{name} pode chegar ao fim sem devolver um valor',
  ],
  returnAtEnd: ['Add a return at the end.', 'Acrescente um retorno no fim.'],
  infiniteLoop: [
    'nothing in this loop can change its condition or leave it',
    'nada neste laço muda a condição ou sai dele',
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
  outsideInLastRound: [
    'this index goes past the end of the array before the loop ends',
    'este índice passa do fim do vetor antes de o laço terminar',
  ],
  selfAssignment: ['this assigns a value to itself', 'isto atribui um valor a ele mesmo'],
  duplicateCondition: [
    'line {line} already tests this, so this branch never runs',
    'a linha {line} já testa isto, então este ramo nunca é executado',
  ],
  emptyBlock: ['this block is empty', 'este bloco está vazio'],
  shadows: [
    'this {name} hides the one declared on line {line}',
    'esta {name} esconde a que foi declarada na linha {line}',
  ],
  looksInside: [
    'this is indented like the block of line {line}, but comes after it',
    'isto está recuado como o bloco da linha {line}, mas vem depois dele',
  ],
  looksOutside: [
    'this is indented as if it came after the block of line {line}, but is inside it',
    'isto está recuado como se viesse depois do bloco da linha {line}, mas está dentro dele',
  ],
  isExtension: [
    "{form} is Quinteto's extension to {language}",
    '{form} é uma extensão do Quinteto para {language}',
  ],
  notPortable: ['to {language} ({code}): {reason}', 'para {language} ({code}): {reason}'],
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
  unknownRule: ['there is no rule {code}', 'não existe a regra {code}'],
  listRules: ['`quinteto explain` lists the rules.', '`quinteto explain` lista as regras.'],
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
  configNotJson: ['this is not valid JSON', 'isto não é JSON válido'],
  withHint: ['{message}. {hint}', '{message}. {hint}'],
  offByDefault: ['Off by default.', 'Desligada por padrão.'],
  hasFix: [
    '`--fix` removes the statement where that is safe.',
    '`--fix` remove o comando quando isso é seguro.',
  ],
  exampleIn: ['Example, in {language}:', 'Exemplo, em {language}:'],
  instead: ['Instead:', 'Em vez disso:'],
} as const;
