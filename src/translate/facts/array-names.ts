import { isInvented, isTemporary } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import { someStatement } from '../../model/walk.js';

/** The name to show an array by: where a function or a temporary made it, that of the variable that receives it. */
export function nameOfArray(owner: N.FunctionDefinition, { target, value }: N.Assign): string {
  const [site] = value.type!.sites;
  let { name } = target;
  someStatement(owner.body, (node) => {
    if (!isInvented(name)) return true;
    const sites = node.kind === 'Assign' ? node.value.type!.sites : [];
    const isBetter = node.kind === 'Assign' && (isTemporary(name) || !isInvented(node.target.name));
    if (isBetter && sites.length === 1 && sites[0] === site) name = node.target.name;
    return false;
  });
  return name;
}
