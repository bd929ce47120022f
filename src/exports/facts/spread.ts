import { addTo } from '../../model/groups.js';
import type * as N from '../../model/nodes.js';
import { assignmentsOf, functionsOf, functionTable, isAllocation } from '../../model/queries.js';
import { mayBe, NUMBER } from '../../model/type.js';
import { eachExpression, eachStatement, operandsOf } from '../../model/walk.js';

/** Whether a number that is made here may have the trait, given which operands may. */
export type TraitRule = (node: N.Expression, has: (operand: N.Expression) => boolean) => boolean;

/**
 * The expressions whose number may have a trait that types do not record, such as being minus zero.
 * It spreads through variables, arguments, results and arrays, whatever the order of the statements.
 */
export function spread(program: N.Program, rule: TraitRule): ReadonlySet<N.Expression> {
  type Holder = N.Expression | string;
  const functions = functionTable(program);
  const followers = new Map<Holder, Holder[]>();
  const link = (from: Holder, to: Holder) => addTo(followers, from, to);
  const elementsOf = ({ type }: N.Expression) => (type?.sites ?? []).map((site) => `[${site}]`);
  const computed = new Set<Holder>();

  for (const fn of functionsOf(program)) {
    eachStatement(fn.body, (node) => {
      for (const { target, value } of assignmentsOf(node)) link(value, `${fn.name} ${target.name}`);
      if (node.kind === 'Return' && node.value) link(node.value, fn.name);
      if (node.kind === 'Store') for (const slot of elementsOf(node.array)) link(node.value, slot);
    });
    eachExpression(fn.body, (node) => {
      if (node.kind === 'Variable') link(`${fn.name} ${node.name}`, node);
      else if (node.kind === 'Index') for (const slot of elementsOf(node.array)) link(slot, node);
      else if (node.kind === 'Call') {
        const { parameters } = functions.get(node.name)!;
        node.args.forEach((arg, at) => link(arg, `${node.name} ${parameters[at]!.target.name}`));
        link(node.name, node);
      } else if (isAllocation(node)) {
        const fill = node.kind === 'NewArray' && node.fill?.kind === 'Number' ? [node.fill] : [];
        for (const it of fill) computed.add(it);
        for (const element of [...node.elements, ...fill])
          for (const slot of elementsOf(node)) link(element, slot);
      } else {
        computed.add(node);
        for (const operand of operandsOf(node)) link(operand, node);
      }
    });
  }

  const found = new Set<Holder>();
  const offer = (holder: Holder) => {
    const takes =
      typeof holder === 'string' ||
      ((holder.kind === 'Number' || mayBe(holder.type, NUMBER)) &&
        (!computed.has(holder) || rule(holder, (operand) => found.has(operand))));
    if (takes) found.add(holder);
  };
  computed.forEach(offer);
  for (const holder of found) followers.get(holder)?.forEach(offer);
  return new Set([...found].filter((holder) => typeof holder !== 'string'));
}
