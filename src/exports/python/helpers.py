"""What an export may start with. See printing/helpers.ts for how parts of this file are chosen."""

import math
import re
import sys
import unicodedata
from decimal import Decimal

unread = []


def read_text():
    """Reads what is left of the line, or the next line that is not empty."""
    line = unread.pop() if unread else ""
    while not line:
        line = unicodedata.normalize("NFC", input()).strip()
    return line


def read_word():
    """Reads up to the next blank."""
    # if lines
    word, *rest = read_text().split(maxsplit=1)
    unread.extend(rest)
    return word
    # else
    while not unread:
        unread.extend(input().split())
    return unread.pop(0)
    # end


def read_char():
    """Reads the next character that is not a blank."""
    line = read_text()
    unread.append(line[1:].lstrip())
    return line[0]


def read_number():
    """Reads the next number; 4,5 means 4.5."""
    # if lines
    return float(read_word().replace(",", "."))
    # else
    while not unread:
        unread.extend(input().split())
    return float(unread.pop(0).replace(",", "."))
    # end


def read_value():
    """Reads a number if the line has only numbers, and a text otherwise."""
    number = r"[+-]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][+-]?[0-9]+)?"
    line = read_text()
    if not all(re.fullmatch(number, word) for word in line.split()):
        return line
    if any(math.isinf(float(word)) for word in line.replace(",", ".").split()):
        return line
    unread.append(line)
    return read_number()


def read_or(sample):
    """Reads a value, or gives the sample if the input has ended."""
    try:
        return read_value()
    except EOFError:
        return sample


def number_or_text(text):
    """Gives a number if the text is one."""
    return float(text) if re.fullmatch(r" *-?\d*\.?\d+ *", text) else text


def show(value):
    # if brief unsigned
    """Shows 8.0 as 8."""
    # if brief signed
    """Shows 8.0 as 8, and -0.0 as 0."""
    # if general
    """The text that the original program prints for a value."""
    # if texts
    if isinstance(value, str):
        return value
    # if booleans
    if isinstance(value, bool):
        return "true" if value else "false"
    # if null
    if value is None:
        return "null"
    # if vectors
    if isinstance(value, list):
        return "(" + ", ".join(show(item) for item in value) + ")"
    # if vast
    if abs(value) > sys.float_info.max:
        return "Infinity" if value > 0 else "-Infinity"
    # if floats
    if value == 0:
        return "0"
    if 1e-6 <= abs(value) < 1e21:
        return f"{Decimal(str(value)).normalize():f}"
    text = str(value).replace("e-0", "e-")
    return text.replace("inf", "Infinity").replace("nan", "NaN")
    # if ordinary signed
    return str(value + 0).removesuffix(".0")
    # if ordinary unsigned
    return str(value).removesuffix(".0")
    # if whole
    return str(value)
    # end


def write(text):
    """Ends the line, unless the text ends in a blank or a line break."""
    print(text, end="" if text.endswith((" ", "\t", "\n")) else "\n")


def add(a, b):
    """Joins if either side is a text, and adds otherwise."""
    if isinstance(a, str) or isinstance(b, str):
        return show(a) + show(b)
    return a + b


def same(a, b):
    """A list equals only itself, and True is not 1."""
    if isinstance(a, (bool, list)) or isinstance(b, (bool, list)):
        return a is b
    return a == b


def is_true(value):
    """Only false, zero, the empty text and null are false."""
    return isinstance(value, list) or bool(value)


def limited(value):
    """Gives infinity for an int that is too large for a float."""
    if isinstance(value, int) and abs(value) > sys.float_info.max:
        return math.inf if value > 0 else -math.inf
    return value


def round_down(number):
    """Rounds down, and leaves infinity and NaN as they are."""
    return math.floor(number) if math.isfinite(number) else number


def remainder(a, b):
    """The remainder with the sign of a: -7 and 3 give -1, where % gives 2."""
    return a % abs(b) if a >= 0 else -(-a % abs(b))


def square_root(number):
    """The root of a negative number is NaN, not an error."""
    return math.nan if -math.inf < number < 0 else math.sqrt(abs(number))


def square(number):
    """Multiplies, as ** may round the last digit another way."""
    return number * number


def power(base, exponent):
    """Raises to a whole exponent by repeated squaring."""
    # if fractional
    if not math.isfinite(exponent):
        return math.nan if abs(base) == 1 else abs(base) ** exponent
    if exponent % 1 != 0:
        try:
            return math.nan if -math.inf < base < 0 else abs(base) ** exponent
        except OverflowError:
            return math.inf
    # if negative
    if exponent < 0:
        return 1 / power(base, -exponent)
    # end
    base, result = float(base), 1.0
    while exponent > 0:
        if exponent % 2 == 1:
            result *= base
        base *= base
        exponent //= 2
    return result


def put(items, index, value):
    """Sets an element, or appends one just past the end."""
    if index == len(items):
        items.append(value)
    else:
        items[index] = value
