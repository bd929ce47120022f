import { Handles } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { localize, say, type Locale } from '../../../src/diagnostics/catalogue.js';
import type { CallView, Reference, VariableView } from '../../../src/runtime/stepper/state.js';
import type { Stepper } from '../../../src/runtime/stepper/stepper.js';

/** For a client that asks for a whole vector at once. */
const MAX_ELEMENTS = 10_000;

/** The stepper's variables as the protocol's tree. Its handles last until the program moves. */
export class DebugVariables {
  private readonly handles = new Handles<CallView | Reference>();

  constructor(
    private readonly stepper: Stepper,
    private readonly locale: Locale,
  ) {}

  forget(): void {
    this.handles.reset();
  }

  scopesOf(call: CallView): DebugProtocol.Scope[] {
    const name = localize(say('debugVariables'), this.locale);
    const variablesReference = this.handles.create(call);
    return [{ name, presentationHint: 'locals', variablesReference, expensive: false }];
  }

  childrenOf({
    variablesReference,
    filter,
    start,
    count,
  }: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const parent: CallView | Reference | undefined = this.handles.get(variablesReference);
    if (!parent) return [];
    if ('key' in parent) {
      if (filter === 'named') return [];
      const elements = this.stepper.elements(parent, start ?? 0, count || MAX_ELEMENTS);
      return elements.map((element) => this.variable(element));
    }
    const results = parent.returned.flatMap(({ call, value }) => {
      const name = localize(say('debugReturned', { call }), this.locale);
      return value === undefined ? [] : [{ name, value, variablesReference: 0 }];
    });
    return [...results, ...parent.variables.map((variable) => this.variable(variable))];
  }

  variable({ name, value, vector }: VariableView): DebugProtocol.Variable {
    return {
      name,
      value,
      variablesReference: vector?.length ? this.handles.create(vector.reference) : 0,
      indexedVariables: vector?.length,
    };
  }
}
