import type { Cell, Row } from '../../../src/runtime/stepper/state.js';
import { element } from '../dom.js';
import { word } from '../strings.js';
import { describeReturn } from './call-stack.js';

type Step = Row & { kind: 'step' };

/** The step's number, its line, its test and its output. */
const FIXED_COLUMNS = 4;

const heading = (text: string, style = '') =>
  Object.assign(element('th', style, text), { scope: 'col' });

function cellView(cell: Cell | null | undefined, { change }: Step): HTMLElement {
  if (!cell?.marked) return element('td', '', cell?.value ?? '');
  // Of a vector, the element that was assigned says more than all of them.
  const isElement = change !== undefined && /^[^=]*\] =/.test(change);
  return element('td', 'changed', isElement ? change : cell.value);
}

function stepView(step: Step, variables: number): HTMLElement {
  const { number, line, cells, outcome, output = '' } = step;
  return element(
    'tr',
    '',
    element('td', 'hint', String(number)),
    element('td', '', String(line)),
    ...Array.from({ length: variables }, (_, at) => cellView(cells[at], step)),
    element('td', '', outcome === undefined ? '' : word(outcome ? 'isTrue' : 'isFalse')),
    element('td', '', output.replace(/\n$/, '').replaceAll('\n', '↵')),
  );
}

const headingsView = ({ columns }: Step, variables: number): HTMLElement =>
  element(
    'tr',
    '',
    heading(word('step')),
    heading(word('lineColumn')),
    ...Array.from({ length: variables }, (_, at) =>
      at < columns.length ? heading(columns[at]!, 'name') : element('td', 'unused'),
    ),
    heading(word('testColumn')),
    heading(word('output')),
  );

/** A row for each step, call and return. The headings come again wherever the function changes. */
export function deskCheckTable(rows: readonly Row[]): HTMLElement {
  if (rows.length === 0) return element('p', 'hint', word('noSteps'));
  const variables = Math.max(...rows.map((row) => (row.kind === 'step' ? row.columns.length : 0)));
  const body = element('tbody', '');
  let owner: string | undefined;
  for (const row of rows) {
    if (row.kind === 'step') {
      if (row.owner !== owner) body.append(headingsView(row, variables));
      owner = row.owner;
      body.append(stepView(row, variables));
    } else {
      const text =
        row.kind === 'call' ? `→ ${word('callMade', row.call)}` : `← ${describeReturn(row)}`;
      const cell = Object.assign(element('td', '', text), { colSpan: variables + FIXED_COLUMNS });
      body.append(element('tr', row.kind, cell));
    }
  }
  return element('table', '', body);
}
