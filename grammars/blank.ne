# Blank, by Gabriel Henrique Rudey and Marcos Alexandre Zornitta Ferreira.
# The lexer drops a `;` that ends a line, and supplies each "endif" in a file that has none.

@{%
import * as build from '../../syntax/builders.js';
import * as blank from './builders.js';
%}

program -> block %eof {% build.statements %}

block -> null                     {% build.none %}
       | block statement %newline {% build.append %}

statement -> "var" %name                                                 {% build.declare %}
           | "var" %name "=" expression                                  {% build.declare %}
           | %name "=" expression                                        {% build.assign %}
           | "show" expression                                           {% build.printLine %}
           | "if" condition %newline block "endif"                       {% build.conditional %}
           | "if" condition %newline block "else" %newline block "endif" {% build.conditional %}
           | "loop" condition %newline block "endloop"                   {% build.loop %}

condition -> "(" expression ")" {% build.second %}

expression -> expression "." either           {% blank.infix %} | either     {% id %}
either     -> either "||" both                {% blank.infix %} | both       {% id %}
both       -> both "&&" equality              {% blank.infix %} | equality   {% id %}
equality   -> equality %equalsSign comparison {% blank.infix %} | comparison {% id %}
comparison -> comparison %orderSign sum       {% blank.infix %} | sum        {% id %}
sum        -> sum "+" product                 {% blank.infix %}
            | sum "-" product                 {% blank.infix %} | product    {% id %}
product    -> product %productSign operand    {% blank.infix %} | operand    {% id %}

operand -> %number            {% build.number %}
         | %name              {% build.variable %}
         | %text              {% blank.text %}
         | "ask"              {% blank.ask %}
         | "-" operand        {% build.prefix('negate') %}
         | "(" expression ")" {% build.group %}
