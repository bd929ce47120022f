import type * as N from '../../model/elaborated.js';
import { isElement } from '../../model/names.js';
import { variablesOf } from '../../model/queries.js';
import { rewriteStatements } from '../../model/rewrite.js';

/** What a pass adds to the name of a variable that it replaces: an element, a text's number, one of its kinds. */
const REPLACEMENT = /#(?:\[\d+\]|code|@number|@text|@boolean)$/;

/** The variable that each name has become. An array keeps its name, though only its elements are left. */
function heirsIn(variables: ReadonlySet<string>): Map<string, string> {
  const heirs = new Map([...variables].map((name) => [name, name]));
  for (const name of variables)
    for (let earlier = name; REPLACEMENT.test(earlier);) {
      earlier = earlier.replace(REPLACEMENT, '');
      const isBetter = !heirs.has(earlier) || (name.endsWith('#code') && !variables.has(earlier));
      if (isBetter) heirs.set(earlier, isElement(name.slice(earlier.length)) ? earlier : name);
    }
  return heirs;
}

/** The comments that passes wrote name the variables that are there in the end. A legend goes with its variable. */
export function withCurrentNotes(fn: N.FunctionDefinition): N.FunctionDefinition {
  let heirs: Map<string, string> | undefined;
  const body = rewriteStatements(fn.body, (node) => {
    if (node.kind !== 'Comment' || !node.about) return node;
    const known = (heirs ??= heirsIn(variablesOf(fn)));
    if (node.isLegend && node.about.some((it) => typeof it !== 'string' && !known.has(it.name)))
      return [];
    const about = node.about.map((it) =>
      typeof it === 'string' ? it : { ...it, name: known.get(it.name) ?? it.name },
    );
    return { ...node, about };
  });
  return { ...fn, body };
}
