/** The command line's ways to change what a hint is about. Other front ends have their own. */
export const controlMessages = {
  maxArrayControl: ['--max-array', '--max-array'],
  maxDepthControl: ['--max-depth', '--max-depth'],
  editionControl: ['leave out --edition original', 'tire o --edition original'],
  styleControl: ['leave out --style plain', 'tire o --style plain'],
  answersControl: [
    'Put the answers in a file and give --input FILE',
    'Coloque as respostas em um arquivo e use --input ARQUIVO',
  ],
  commandsControl: ['`quinteto explain {language}`', '`quinteto explain {language}`'],
  rulesControl: ['`quinteto explain`', '`quinteto explain`'],
  memoryControl: [
    'give Node more memory with NODE_OPTIONS=--max-old-space-size=8192',
    'dê mais memória ao Node com NODE_OPTIONS=--max-old-space-size=8192',
  ],
  languageControl: [
    'Give the file the extension {extension}, or use `--from {id}`. `quinteto translate` can then write it in {language}.',
    'Dê ao arquivo a extensão {extension}, ou use `--from {id}`. Depois, `quinteto translate` pode passá-lo para {language}.',
  ],
} as const;
