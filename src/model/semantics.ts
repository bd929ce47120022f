/** What a program's language means by the constructs that all five share. */
export interface Semantics {
  /** `static`: declared types, checked before running. `numeric`: every value is a number. */
  typing: 'static' | 'dynamic' | 'numeric';
  /** `global` and `block` variables are declared; `function` ones spring from assignment. */
  scope: 'global' | 'function' | 'block';
  /** Whether a comparison gives 1 or 0, or a truth value of its own type. */
  truth: 'number' | 'boolean';
  /** How a truth value prints. Where truth is a number, only a bare printed comparison does. */
  words?: { true: string; false: string };
  nullWord?: string;
  ordersTexts: boolean;
  maxNameLength?: number;
}
