// function show(x): …   →  function show(x): …
// show(1)                  function show2(x): …
// show("a")                show(1)
//                          show2("a")

import { inferTypes } from '../../analysis/infer/infer-types.js';
import type { Pass } from '../pass.js';

/** For a target whose functions have declared types: a copy of each for every set of kinds it is called with. */
export const specializeFunctions: Pass = {
  name: 'specialize functions',
  purpose: 'need',
  after: {
    'remove breaks': 'each copy would need that again',
  },
  removes: [],
  worksOn: ['function besides main'],
  run: (program) => inferTypes(program, { specialize: true }).program,
};
