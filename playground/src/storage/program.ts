import { isTargetId, STYLES, type TargetId } from '../../../src/exports/registry.js';
import { exerciseFields, exerciseIn, type Exercise } from '../../../src/grading/cases/exercise.js';
import { isLanguageId, LANGUAGE_IDS, type LanguageId } from '../../../src/languages/registry.js';
import { LIMITS } from '../../../src/model/limits.js';
import type { ExecuteOptions } from '../../../src/runtime/execute.js';
import { MAX_DECIMALS } from '../../../src/runtime/show-number.js';
import type { TranslateSettings } from '../../../src/translate/context.js';
import { fieldsOf } from './items.js';

export const MAX_NAME_LENGTH = 80;

export type TranslationOptions = Pick<
  TranslateSettings,
  'maxArray' | 'maxDepth' | 'edition' | 'style'
> &
  Pick<ExecuteOptions, 'decimals'>;

export interface Program {
  id: string;
  name: string;
  language: LanguageId;
  source: string;
  to: TargetId;
  options: TranslationOptions;
  breakpoints?: number[];
  /** The one that this program is an attempt at. */
  exercise?: Exercise;
  /** The one that the user is writing, which this program may solve. */
  authored?: Exercise;
  /** Milliseconds since 1970. */
  changed: number;
  /** It is in the bin, from which it can be restored. */
  deleted?: boolean;
}

/** `crypto.randomUUID` is missing on a plain http host, such as a school's. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('-');

/** The first of these that the language can be translated to. */
export const targetFor = (language: LanguageId, ...wanted: unknown[]): TargetId =>
  [...wanted, ...LANGUAGE_IDS].filter(isTargetId).find((id) => id !== language)!;

export const tidyName = (name: string): string =>
  [...name.replace(/[\s\p{Cc}]+/gu, ' ').trim()].slice(0, MAX_NAME_LENGTH).join('');

const isBound = (value: number): boolean =>
  Number.isInteger(value) && value >= 1 && value <= LIMITS.boundOption;

/** By its digits, since `Number` would take an empty field for 0. */
const isDecimals = (value: unknown): boolean =>
  (typeof value === 'number' || typeof value === 'string') &&
  /^\d+$/.test(String(value)) &&
  Number(value) <= MAX_DECIMALS;

/** Those of the fields that are valid options. A number may be given as a text. */
export function optionsIn(fields: Record<string, unknown> = {}): TranslationOptions {
  const [maxArray, maxDepth] = [Number(fields.maxArray), Number(fields.maxDepth)];
  const style = STYLES.find((it) => it === fields.style);
  return {
    ...(isBound(maxArray) && { maxArray }),
    ...(isBound(maxDepth) && { maxDepth }),
    ...(fields.edition === 'original' && { edition: 'original' }),
    ...(style && { style }),
    ...(isDecimals(fields.decimals) && { decimals: Number(fields.decimals) }),
  };
}

function storedExercise(fields: unknown): Exercise | undefined {
  try {
    return fields === undefined ? undefined : exerciseIn(JSON.stringify(fields), '');
  } catch {
    return undefined;
  }
}

/** An exercise is stored with its own format and version. */
export const fieldsOfProgram = ({ exercise, authored, ...fields }: Partial<Program>): object => ({
  ...fields,
  exercise: exercise && exerciseFields(exercise),
  authored: authored && exerciseFields(authored),
});

/** Only the source and its language are needed: damage to the rest must not hide a program. */
export function programIn(fields: Record<string, unknown> = {}, id: string): Program | undefined {
  const { name, language, source, to, options, changed, deleted } = fields;
  if (typeof source !== 'string' || !isLanguageId(language)) return undefined;
  const [exercise, authored] = [fields.exercise, fields.authored].map(storedExercise);
  const breakpoints = [fields.breakpoints]
    .flat()
    .filter((it): it is number => Number.isInteger(it) && Number(it) > 0);
  return {
    id,
    name: (typeof name === 'string' && tidyName(name)) || language,
    language,
    source,
    to: targetFor(language, to),
    options: optionsIn(fieldsOf(options)),
    ...(breakpoints.length > 0 && { breakpoints }),
    ...(exercise && { exercise }),
    ...(authored && { authored }),
    changed: typeof changed === 'number' ? changed : 0,
    ...(deleted === true && { deleted }),
  };
}
