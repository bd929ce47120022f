import type { Semantics } from '../../model/semantics.js';
import { ARRAY, BOOLEAN, NULL, TEXT } from '../../model/type.js';
import type { Helpers } from '../printing/names.js';

export type Helper =
  | 'unread'
  | 'readText'
  | 'readWord'
  | 'readChar'
  | 'readNumber'
  | 'readValue'
  | 'readOr'
  | 'show'
  | 'write'
  | 'add'
  | 'same'
  | 'isTrue'
  | 'limited'
  | 'roundDown'
  | 'remainder'
  | 'square'
  | 'squareRoot'
  | 'power'
  | 'put';

/** What decides how much a helper must do. */
export interface Needs {
  semantics: Semantics;
  /** The kinds of the values that `show` is given, and whether a number among them may be a `float`, or too large for one. */
  shown: { bits: number; floats: boolean; vast: boolean };
  /** Some read takes more or less than a word. */
  readsLines: boolean;
  /** What `power` may be given. */
  exponents: { negative: boolean; fractional: boolean };
}

const when = (needed: number | boolean, code: string) => (needed ? code : '');

function show({ semantics: { words, nullWord }, shown: { bits, floats, vast } }: Needs): string {
  return [
    'def $show($value):\n    """«show»"""',
    when(
      bits & TEXT && (floats || vast),
      '\n    if @isinstance($value, @str):\n        return $value',
    ),
    when(
      bits & BOOLEAN,
      `\n    if @isinstance($value, @bool):\n        return "${words?.true}" if $value else "${words?.false}"`,
    ),
    when(bits & NULL, `\n    if $value is None:\n        return "${nullWord}"`),
    when(
      bits & ARRAY,
      '\n    if @isinstance($value, @list):\n        return "(" + ", ".join($show(item) for item in $value) + ")"',
    ),
    when(
      vast,
      `
    if @abs($value) > @sys.float_info.max:
        return "Infinity" if $value > 0 else "-Infinity"`,
    ),
    floats
      ? `
    if $value == 0:
        return "0"
    if 1e-6 <= @abs($value) < 1e21:
        return f"{@Decimal(@str($value)).normalize():f}"
    $text = @str($value).replace("e-0", "e-")
    return $text.replace("inf", "Infinity").replace("nan", "NaN")`
      : '\n    return @str($value)',
  ].join('');
}

const power = ({ exponents: { negative, fractional } }: Needs): string =>
  [
    'def $power(base, $exponent):\n    """«power»"""',
    when(
      fractional,
      '\n    if $exponent % 1 != 0:\n        return @math.nan if -@math.inf < base < 0 else @abs(base) ** $exponent',
    ),
    when(negative, '\n    if $exponent < 0:\n        return 1 / $power(base, -$exponent)'),
    `
    base, $result = @float(base), 1.0
    while $exponent > 0:
        if $exponent % 2 == 1:
            $result *= base
        base *= base
        $exponent //= 2
    return $result`,
  ].join('');

export const helpers = (needs: Needs): Helpers<Helper> => ({
  unread: () => '$unread = []',
  readText: () => `def $readText():
    """«readText»"""
    $line = $unread.pop() if $unread else ""
    while not $line:
        $line = @unicodedata.normalize("NFC", @input()).strip()
    return $line`,
  readWord: () =>
    needs.readsLines
      ? `def $readWord():
    """«readWord»"""
    $word, *$rest = $readText().split(maxsplit=1)
    $unread.extend($rest)
    return $word`
      : `def $readWord():
    """«readWord»"""
    while not $unread:
        $unread.extend(@input().split())
    return $unread.pop(0)`,
  readChar: () => `def $readChar():
    """«readChar»"""
    $line = $readText()
    $unread.append($line[1:].lstrip())
    return $line[0]`,
  readNumber: () =>
    needs.readsLines
      ? `def $readNumber():
    """«readNumber»"""
    return @float($readWord().replace(",", "."))`
      : `def $readNumber():
    """«readNumber»"""
    while not $unread:
        $unread.extend(@input().split())
    return @float($unread.pop(0).replace(",", "."))`,
  readValue: () => `def $readValue():
    """«readValue»"""
    $number = r"[+-]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][+-]?[0-9]+)?"
    $line = $readText()
    if not @all(@re.fullmatch($number, $word) for $word in $line.split()):
        return $line
    if @any(@math.isinf(@float($word)) for $word in $line.replace(",", ".").split()):
        return $line
    $unread.append($line)
    return $readNumber()`,
  readOr: () => `def $readOr($sample):
    """«readOr»"""
    try:
        return $readValue()
    except @EOFError:
        return $sample`,
  show: () => show(needs),
  write: () => `def $write($text):
    """«write»"""
    @print($text, end="" if $text.endswith((" ", "\\t", "\\n")) else "\\n")`,
  add: () => `def $add(a, b):
    """«add»"""
    if @isinstance(a, @str) or @isinstance(b, @str):
        return $show(a) + $show(b)
    return a + b`,
  same: () => `def $same(a, b):
    """«same»"""
    if @isinstance(a, (@bool, @list)) or @isinstance(b, (@bool, @list)):
        return a is b
    return a == b`,
  isTrue: () => `def $isTrue($value):
    """«isTrue»"""
    return @isinstance($value, @list) or @bool($value)`,
  limited: () => `def $limited($value):
    """«limited»"""
    if @isinstance($value, @int) and @abs($value) > @sys.float_info.max:
        return @math.inf if $value > 0 else -@math.inf
    return $value`,
  roundDown: () => `def $roundDown($number):
    """«roundDown»"""
    return @math.floor($number) if @math.isfinite($number) else $number`,
  remainder: () => `def $remainder(a, b):
    """«signedRemainder»"""
    return a % @abs(b) if a >= 0 else -(-a % @abs(b))`,
  squareRoot: () => `def $squareRoot($number):
    """«squareRoot»"""
    return @math.nan if -@math.inf < $number < 0 else @math.sqrt(@abs($number))`,
  square: () => `def $square($number):
    """«square»"""
    return $number * $number`,
  power: () => power(needs),
  put: () => `def $put($items, $index, $value):
    """«put»"""
    if $index == @len($items):
        $items.append($value)
    else:
        $items[$index] = $value`,
});
