# Krauts: one command a line, with operators in prefix (Polish) notation.
# Commands and operators are read in any letter case.

@{%
import * as build from '../../syntax/builders.js';
import * as krauts from './builders.js';
%}

program -> block %eof {% build.statements %}

block -> null                     {% build.none %}
       | block statement %newline {% build.append %}

statement -> "new" %name                              {% build.declare %}
           | "atr" %name expression                   {% krauts.assign %}
           | "prt" expression                         {% build.printLine %}
           | "prt" %text                              {% krauts.printText %}
           | "if" expression %newline block "fi"      {% build.conditional %}
           | "while" expression %newline block "done" {% build.loop %}

# %binaryWord: add sub mul div mod eq neq lt gt leq geq and or xor nand nor xnor
expression -> %number                           {% build.number %}
            | %name                             {% build.variable %}
            | "not" expression                  {% build.prefix('not') %}
            | %binaryWord expression expression {% krauts.operation %}
