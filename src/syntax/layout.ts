import type { Doc } from 'prettier';
import { printer } from 'prettier/doc';

export interface Layout {
  tabWidth: number;
  useTabs: boolean;
  printWidth: number;
  /** `auto` keeps the kind of the source's first line break. */
  endOfLine: 'lf' | 'crlf' | 'cr' | 'auto';
}

export const DEFAULT_LAYOUT: Layout = {
  tabWidth: 4,
  useTabs: false,
  printWidth: 80,
  endOfLine: 'lf',
};

const LINE_BREAKS = { lf: '\n', crlf: '\r\n', cr: '\r' };

const isWidth = (value: unknown) => Number.isInteger(value) && (value as number) >= 0;

const VALID: Record<keyof Layout, (value: unknown) => boolean> = {
  tabWidth: (value) => isWidth(value) && (value as number) <= 100,
  useTabs: (value) => typeof value === 'boolean',
  printWidth: (value) => isWidth(value) || value === Infinity,
  endOfLine: (value) => ['lf', 'crlf', 'cr', 'auto'].includes(value as string),
};

export const invalidLayoutKey = (
  settings: Partial<Record<keyof Layout, unknown>>,
): keyof Layout | undefined =>
  (Object.keys(VALID) as (keyof Layout)[]).find(
    (key) => settings[key] !== undefined && !VALID[key](settings[key]),
  );

export function render(doc: Doc, layout: Partial<Layout> = {}, source = ''): string {
  const {
    tabWidth = DEFAULT_LAYOUT.tabWidth,
    useTabs = false,
    printWidth = DEFAULT_LAYOUT.printWidth,
    endOfLine = 'lf',
  } = layout;
  const { formatted } = printer.printDocToString(doc, { tabWidth, useTabs, printWidth });
  return withLineBreaks(formatted, endOfLine, source);
}

export function withLineBreaks(
  text: string,
  endOfLine: Layout['endOfLine'] = 'lf',
  source = '',
): string {
  const lineBreak =
    endOfLine === 'auto' ? (/\r\n?/.exec(source)?.[0] ?? '\n') : LINE_BREAKS[endOfLine];
  return lineBreak === '\n' ? text : text.replaceAll('\n', lineBreak);
}
