import type * as N from '../../model/elaborated.js';
import { addTo, cached } from '../../model/groups.js';
import { isInvented, isTemporary } from '../../model/names.js';
import { eachStatement } from '../../model/walk.js';

/** The variables that are given the arrays of just one site, by that site. */
const receiversIn = cached((body: readonly N.Statement[]) => {
  const receivers = new Map<number, string[]>();
  eachStatement(body, (node) => {
    const [site, other] = node.kind === 'Assign' ? node.value.type!.sites : [];
    if (node.kind === 'Assign' && site !== undefined && other === undefined)
      addTo(receivers, site, node.target.name);
  });
  return receivers;
});

/** The name to show an array by: where a function or a temporary made it, that of the variable that receives it. */
export const nameOfArray = (owner: N.FunctionDefinition, { target, value }: N.Assign): string =>
  (receiversIn(owner.body).get(value.type!.sites[0]!) ?? []).reduce(
    (name, other) => (isTemporary(name) || (isInvented(name) && !isInvented(other)) ? other : name),
    target.name,
  );
