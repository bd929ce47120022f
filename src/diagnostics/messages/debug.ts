/** The words of the desk-check table and the debuggers. */
export const debugMessages = {
  mainProgram: ['main program', 'programa principal'],
  traceChange: ['change', 'mudança'],
  traceCall: ['{call}, called on line {line}', '{call}, chamada na linha {line}'],
  traceReturns: ['{call} returns {value}', '{call} retorna {value}'],
  traceEnds: ['{call} ends', '{call} termina'],
  traceInCall: ['in {call}', 'em {call}'],
  traceInMain: ['in the main program', 'no programa principal'],
  debugFile: ['Debug this program', 'Depurar este programa'],
  debugVariables: ['Variables', 'Variáveis'],
  debugReturned: ['{call} returned', '{call} retornou'],
  debugAsks: ['The program is waiting for an answer', 'O programa está esperando uma resposta'],
  debugEnded: ['The program has ended.', 'O programa terminou.'],
  debugNoProgram: [
    'Open a Blank, Krauts, GB, VAL or BFS program to debug it.',
    'Abra um programa em Blank, Krauts, GB, VAL ou BFS para depurá-lo.',
  ],
  debugCannotStart: [
    'The program cannot start. Line {line}: {message}',
    'O programa não pode começar. Linha {line}: {message}',
  ],
  debugNoCode: [
    'No code runs from this line on.',
    'Não há código para executar a partir desta linha.',
  ],
  debugOtherFile: [
    'This is not the program being debugged.',
    'Este não é o programa em depuração.',
  ],
  debugNoVariable: [
    '{name} is not a variable or an element that has a value here.',
    '{name} não é uma variável nem um elemento que tenha valor aqui.',
  ],
  debugNotText: [
    'In the launch configuration, "{field}" must be a text in quotes, with \\n between its lines.',
    'Na configuração de execução, "{field}" deve ser um texto entre aspas, com \\n entre as linhas.',
  ],
} as const;
