import type { Locale } from '../diagnostics/catalogue.js';

/** Commander words its own titles and errors, in English only. */
const PORTUGUESE: [RegExp, string][] = [
  [/^Usage:/, 'Uso:'],
  [/^Options:/, 'Opções:'],
  [/^Global Options:/, 'Opções gerais:'],
  [/^Commands:/, 'Comandos:'],
  [/unknown option/, 'opção desconhecida'],
  [/unknown command/, 'comando desconhecido'],
  [/missing required argument/, 'falta o argumento'],
  [/required option (.+) not specified/, 'falta a opção $1'],
  [/option (.+) argument missing/, 'falta o valor da opção $1'],
  [/option (.+) argument (.+) is invalid/, 'o valor $2 não serve para a opção $1'],
  [/option (.+) cannot be used with option/, 'a opção $1 não pode ser usada com'],
  [
    /too many arguments for (.+)\. Expected (\d+) arguments? but got (\d+)/,
    'argumentos demais para $1: espera $2, mas recebeu $3',
  ],
  [/Did you mean(?: one of)?/, 'Você quis dizer'],
];

export const inLocale = (text: string, locale: Locale): string =>
  locale === 'en'
    ? text
    : PORTUGUESE.reduce(
        (result, [english, portuguese]) => result.replace(english, portuguese),
        text,
      );

const PLACEHOLDERS: Record<string, string | undefined> = {
  options: 'opções',
  command: 'comando',
  paths: 'caminhos',
  path: 'caminho',
  file: 'arquivo',
  folder: 'pasta',
  code: 'código',
  codes: 'códigos',
  language: 'linguagem',
  languages: 'linguagens',
  locale: 'idioma',
  engine: 'modo',
  format: 'formato',
  edition: 'edição',
  style: 'estilo',
  what: 'modo',
  seconds: 'segundos',
  port: 'porta',
};

/** The words between brackets in a command's usage, which stand for what the user types. */
export const placeholdersIn = (text: string, locale: Locale): string =>
  locale === 'en'
    ? text
    : text.replace(/(?<=[[<|])[a-z]+(?=[\]>|.])/g, (word) => PLACEHOLDERS[word] ?? word);
