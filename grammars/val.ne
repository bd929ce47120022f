# VAL, by André Prado Arantes, Lívia Cunha Granato and Victor Pereira Moreira.
# Tags are read in any letter case. Three tokens carry what the lexer learnt by looking further:
#   %functionName   a name that some <FUNCTION> has, before a `(`
#   %promptSign     a `<<` that asks for the variable after it, because a `>>` line comes next
#   %stepSemicolon  the `;` before the step, in an <RT> that has the step before the condition

@{%
import * as build from '../../syntax/builders.js';
import * as val from './builders.js';
%}

program -> functions %eof {% build.statements %}

functions -> null                        {% build.none %}
           | functions function %newline {% build.append %}

function -> "<MAIN>" %newline block "</MAIN>"                                          {% val.main %}
          | "<FUNCTION>" %functionName "(" parameters ")" %newline block "</FUNCTION>" {% val.define %}

parameters -> null {% build.none %} | names {% id %}
names      -> %name {% build.single %} | names "," %name {% build.appendAfterComma %}

block -> null                     {% build.none %}
       | block statement %newline {% build.append %}
       | block branches           {% val.appendChain %}
       | block branches otherwise {% val.appendChain %}

statement -> assignment                                         {% id %}
           | element "(" expression ")"                         {% val.store %}
           | element "=" expression                             {% val.store %}
           | %functionName "(" arguments ")"                    {% val.callStatement %}
           | "<<" expression                                    {% val.print %}
           | ">>" %name                                         {% val.input %}
           | ">>" %name "(" expression ")"                      {% val.input %}
           | %promptSign %name "(" expression ")" %newline ">>" %answer {% val.inputOnTwoLines %}
           | "RETORNA"                                          {% val.giveBack %}
           | "RETORNA" expression                               {% val.giveBack %}
           | "<ENQ>" condition %newline block "</ENQ>"          {% build.loop %}
           | "<RT>" "[" assignment iteration "]" %newline block "</RT>" {% val.repeat %}

assignment -> %name "(" arguments ")" {% val.assign %}
            | %name "=" expression    {% val.assignWithEquals %}
            | %name %stepSign         {% val.step %}

element -> %name "[" expression "]" {% val.element %} | element "[" expression "]" {% build.index %}

iteration -> ";" expression ";" assignment            {% val.testThenStep %}
           | %stepSemicolon assignment ";" expression {% val.stepThenTest %}

branches  -> "<SE>" condition %newline block "</SE>" %newline            {% build.firstBranch %}
           | branches "<ESE>" condition %newline block "</ESE>" %newline {% build.nextBranch %}
otherwise -> "<SENAO>" %newline block "</SENAO>" %newline                {% build.elseBranch %}

condition -> "[" expression "]" {% build.second %}

# A comparison is `=` or an %orderSign: ? < <= > >=
expression -> expression "OU" both       {% val.infix %} | both       {% id %}
both       -> both "E" comparison        {% val.infix %} | comparison {% id %}
comparison -> comparison %orderSign sum  {% val.infix %}
            | comparison "=" sum         {% val.infix %} | sum        {% id %}
sum        -> sum "+" product            {% val.infix %}
            | sum "-" product            {% val.infix %} | product    {% id %}
product    -> product %productSign power {% val.infix %} | power      {% id %}
power      -> power %powerSign unary     {% val.infix %} | unary      {% id %}

unary -> "-" unary {% build.prefix('negate') %} | "!" unary {% build.prefix('not') %} | operand {% id %}

# %constantWord: vdd falso NULO
operand -> %number                         {% build.number %}
         | %name                           {% build.variable %}
         | %text                           {% val.text %}
         | %constantWord                   {% val.constant %}
         | %name "(" arguments ")"         {% build.call %}
         | %functionName "(" arguments ")" {% build.call %}
         | operand "[" expression "]"      {% build.index %}
         | operand ".TAM"                  {% val.length %}
         | "[" arguments "]"               {% val.vector %}
         | "(" expression ")"              {% build.group %}

arguments   -> null {% build.none %} | expressions {% id %}
expressions -> expression {% build.single %} | expressions "," expression {% build.appendAfterComma %}
