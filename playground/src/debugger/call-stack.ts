import type {
  CallView,
  Reference,
  Returned,
  VariableView,
} from '../../../src/runtime/stepper/state.js';
import { button, element } from '../dom.js';
import { word } from '../strings.js';

type FetchElements = (vector: Reference, start: number) => Promise<VariableView[]>;
type Vector = NonNullable<VariableView['vector']>;

export const describeReturn = ({ call, value }: Returned): string =>
  value === undefined ? word('callEnded', call) : word('callReturned', call, value);

function vectorView({ length, elements, reference }: Vector, fetch: FetchElements): HTMLElement {
  const list = variablesView(elements, fetch);
  const more = button('', async () => {
    const start = list.childElementCount;
    const fetched = await fetch(reference, start);
    // A double click asks twice for the same ones.
    if (start === list.childElementCount)
      list.append(...fetched.map((it) => variableView(it, fetch)));
    showRest();
  });
  function showRest(): void {
    const rest = length - list.childElementCount;
    Object.assign(more, { hidden: rest === 0, textContent: word('andMore', String(rest)) });
  }
  showRest();
  return element('dd', '', list, more);
}

function variableView(
  { name, value, changed, vector }: VariableView,
  fetch: FetchElements,
): HTMLElement {
  const isOpen = vector !== undefined && vector.length > 0;
  return element(
    'div',
    [isOpen ? 'vector' : 'scalar', ...(changed ? ['changed'] : [])].join(' '),
    element('dt', '', name),
    isOpen ? vectorView(vector, fetch) : element('dd', '', value),
  );
}

const variablesView = (variables: readonly VariableView[], fetch: FetchElements): HTMLElement =>
  element('dl', 'variables', ...variables.map((it) => variableView(it, fetch)));

/** One call of the stack: its arguments, where it is, what its own calls gave, and its variables. */
export const callView = (
  { call, place, returned, variables }: CallView,
  fetch: FetchElements,
): HTMLElement =>
  element(
    'li',
    '',
    element('b', '', call ?? word('mainProgram')),
    ...(place ? [element('small', '', ` ${word('line')} ${place.line}`)] : []),
    ...returned.map((it) => element('p', 'returned', describeReturn(it))),
    variablesView(variables, fetch),
  );
