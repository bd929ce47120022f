/** Asks the trampoline to run `callee`, and to answer with what that returns. */
export class Invoke<Event> {
  constructor(readonly callee: Routine<Event>) {}
}

export type Routine<Event, Result = unknown> = Generator<Event | Invoke<Event>, Result, unknown>;

/**
 * Runs routines that call each other on a stack of its own, so that the depth of a recursion never
 * depends on JavaScript's. Any other event is passed out, and the answer to it passed back in.
 */
export function* trampoline<Event>(root: Routine<Event>): Generator<Event, unknown, unknown> {
  const stack = [root];
  let answer: unknown;
  let failure: { thrown: unknown } | undefined;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    let next;
    try {
      next = failure ? top.throw(failure.thrown) : top.next(answer);
    } catch (thrown) {
      failure = { thrown };
      stack.pop();
      continue;
    }
    if (next.done) {
      answer = next.value;
      stack.pop();
    } else if (next.value instanceof Invoke) stack.push(next.value.callee);
    else answer = yield next.value;
  }
  if (failure) throw failure.thrown;
  return answer;
}
