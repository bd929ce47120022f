# GB, by Letícia Genadeze and João Barp. Commands are read in any letter case.
# The lexer drops a `;` that ends a line. %template is the text from `(` to the line's last `)`.

@{%
import * as build from '../../syntax/builders.js';
import * as gb from './builders.js';
%}

program -> block %eof {% build.statements %}

block -> null                     {% build.none %}
       | block statement %newline {% build.append %}

statement -> "#Var" declarator                                               {% gb.declare %}
           | "#Var" "(" declarator ")"                                       {% gb.declareInParentheses %}
           | "#Var" "(" declarator ";" ")"                                   {% gb.declareInParentheses %}
           | %name "=" sum                                                   {% build.assign %}
           | "#Le" "(" %name ")"                                             {% gb.input %}
           | "#Le" %name                                                     {% gb.input %}
           | "#Imprime" %template                                            {% gb.print %}
           | "#Se" condition %newline block "#Fimse"                         {% build.conditional %}
           | "#Se" condition %newline block "#Senao" %newline block "#Fimse" {% build.conditional %}
           | "#Enquanto" condition %newline block "#Fimenquanto"             {% build.loop %}

declarator -> %name {% gb.declarator %} | %name "=" sum {% gb.declarator %}

# %orderSign: << >> <= >= == !# #=
condition  -> "(" comparison ")" {% build.second %}
comparison -> sum %orderSign sum {% gb.infix %}

sum     -> sum "+" product              {% gb.infix %}
         | sum "-" product              {% gb.infix %} | product {% id %}
product -> product %productSign operand {% gb.infix %} | operand {% id %}

operand -> %number     {% build.number %}
         | %name       {% build.variable %}
         | "-" operand {% build.prefix('negate') %}
         | "(" sum ")" {% build.group %}
