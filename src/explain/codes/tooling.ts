import { inBoth } from '../../diagnostics/bilingual.js';
import type { Explanation } from '../explanation.js';

export const TOOLING: readonly Explanation[] = [
  {
    code: 'usage',
    what: ['The command line has a mistake.', 'Há um erro na linha de comando.'],
    remedy: [
      '`quinteto --help` lists the commands, and `quinteto COMMAND --help` the options of one, with examples.',
      '`quinteto --help` lista os comandos, e `quinteto COMANDO --help` mostra as opções de cada um, com exemplos.',
    ],
    example: { command: 'quinteto translate soma.blk' },
    instead: { command: 'quinteto translate soma.blk --to val' },
  },
  {
    code: 'module-name',
    what: [
      'A Python file is being saved with the name of a module that it needs.',
      'Um arquivo Python está sendo gravado com o nome de um módulo de que ele precisa.',
    ],
    remedy: [
      'Python looks for modules in the folder of the program first, so it would find this file. Choose another name.',
      'O Python procura os módulos primeiro na pasta do programa, e acharia este arquivo. Escolha outro nome.',
    ],
    example: {
      situation: [
        '`quinteto translate conta.blk -o decimal.py` saves a program that imports `decimal`.',
        '`quinteto translate conta.blk -o decimal.py` grava um programa que importa `decimal`.',
      ],
    },
  },
  {
    code: 'other-extension',
    what: [
      'A translation is being saved with the extension of another language.',
      'Uma tradução está sendo gravada com a extensão de outra linguagem.',
    ],
    remedy: [
      'Quinteto tells the language of a file by its extension, so it would misread this one. Change the extension, or leave `--to` out and let the extension choose.',
      'O Quinteto reconhece a linguagem de um arquivo pela extensão, e por isso leria este errado. Troque a extensão, ou tire o `--to` e deixe que ela escolha a linguagem.',
    ],
    example: {
      situation: [
        '`quinteto translate soma.blk --to val -o soma.bfs` saves a VAL program under a BFS name.',
        '`quinteto translate soma.blk --to val -o soma.bfs` grava um programa VAL com nome de BFS.',
      ],
    },
  },
  {
    code: 'io',
    what: [
      'A file, a folder, a port or an interpreter cannot be used.',
      'Não foi possível usar um arquivo, uma pasta, uma porta ou um interpretador.',
    ],
    remedy: [
      'The message gives the reason. Check the spelling, and the folder that the terminal is in. A name with spaces needs quotes.',
      'A mensagem diz o motivo. Confira o nome e a pasta em que o terminal está. Um nome com espaços precisa ficar entre aspas.',
    ],
    example: { command: 'quinteto run sona.blk' },
    instead: { command: 'quinteto run soma.blk' },
  },
  {
    code: 'unknown-language',
    what: [
      "The file's extension does not tell its language.",
      'A extensão do arquivo não indica a linguagem.',
    ],
    remedy: [
      'Rename it to end in `.blk`, `.krauts`, `.gb`, `.val` or `.bfs`, or give `--from`. Notepad may have added a hidden `.txt`.',
      'Renomeie-o para terminar em `.blk`, `.krauts`, `.gb`, `.val` ou `.bfs`, ou use `--from`. O Bloco de Notas pode ter acrescentado um `.txt` oculto.',
    ],
    example: { command: 'quinteto run soma.txt' },
    instead: { command: 'quinteto run soma.txt --from blank' },
  },
  {
    code: 'binary-file',
    what: ['The file is not plain text.', 'O arquivo não é de texto simples.'],
    remedy: [
      'It may be a Word document or a PDF under another name, or a Game Boy ROM, which also ends in `.gb`. Save the program as plain text; `--skip-binary` passes over such files.',
      'Pode ser um documento do Word ou um PDF renomeado, ou um jogo de Game Boy, que também termina em `.gb`. Salve o programa como texto simples; `--skip-binary` ignora esses arquivos.',
    ],
    example: { command: 'quinteto lint jogo.gb' },
    instead: { command: 'quinteto lint --skip-binary jogo.gb' },
  },
  {
    code: 'encoding',
    what: [
      'Prettier was given a file that is not UTF-8.',
      'O Prettier recebeu um arquivo que não está em UTF-8.',
    ],
    remedy: [
      "Prettier would damage its accents, so Quinteto's plugin refuses it. Save it as UTF-8, or use `quinteto format`, which keeps the encoding.",
      'O Prettier estragaria os acentos, e por isso o plugin do Quinteto o recusa. Salve-o em UTF-8 ou use `quinteto format`, que mantém a codificação.',
    ],
    example: { command: 'prettier --write antigo.blk' },
    instead: { command: 'quinteto format --write antigo.blk' },
  },
  {
    code: 'config',
    what: [
      "`quinteto.json`, or Prettier's configuration, has a mistake.",
      'Há um erro no `quinteto.json` ou na configuração do Prettier.',
    ],
    remedy: [
      '`quinteto.json` is one JSON object, such as `{ "ignore": ["unused-variable"] }`, with double quotes, no comments and no comma after the last item.',
      'O `quinteto.json` é um único objeto JSON, como `{ "ignore": ["unused-variable"] }`, com aspas duplas, sem comentários e sem vírgula depois do último item.',
    ],
    example: { command: 'quinteto lint --config soma.txt soma.blk' },
    instead: { command: 'quinteto lint --config quinteto.json soma.blk' },
  },
  {
    code: 'unknown-rule',
    what: [
      'A `quinteto-ignore` comment names a rule that does not exist.',
      'Um comentário `quinteto-ignore` cita uma regra que não existe.',
    ],
    remedy: [
      'The comment then silences nothing. Copy the name from between the brackets of the warning.',
      'Assim, o comentário não desliga nenhum aviso. Copie o nome que aparece entre colchetes no aviso.',
    ],
    example: {
      language: 'blank',
      source: inBoth('var n = 1 // quinteto-ignore unused'),
      lint: true,
    },
    instead: { source: inBoth('var n = 1 // quinteto-ignore unused-variable') },
  },
  {
    code: 'internal',
    what: [
      'Quinteto itself has a bug. It checks what it formats and translates, and writes nothing if the result is not the same program.',
      'Há um defeito no próprio Quinteto. Ele confere o que formata e traduz, e não grava nada se o resultado não for o mesmo programa.',
    ],
    remedy: [
      'It is not your mistake. Please report it, with the program and the command.',
      'O erro não é seu. Por favor, avise quem mantém o Quinteto, enviando o programa e o comando usado.',
    ],
    example: {
      situation: [
        '`quinteto format --write` reads its result back, finds that the program would change, and leaves the file as it was.',
        '`quinteto format --write` relê o resultado, percebe que o programa mudaria e deixa o arquivo como estava.',
      ],
    },
  },
];
