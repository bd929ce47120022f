# BFS, by Bruna Leal Torres Silva, Eirene de Oliveira Fireman and Samuel Lucas Vieira Lins Barbosa.
# %type is int, float, char, string, str or bool. %listOpen and %listClose are the braces after `=`.

@{%
import * as build from '../../syntax/builders.js';
import * as bfs from './builders.js';
%}

program -> functions %eof {% build.statements %}

functions -> null {% build.none %} | functions function {% build.append %}

function -> "function" "main" "(" ")" "{" block "}"                  {% bfs.main %}
          | "function" "void" "main" "(" ")" "{" block "}"           {% bfs.voidMain %}
          | "function" result %name "(" parameters ")" "{" block "}" {% bfs.define %}

result -> %type {% id %} | "void" {% id %}

parameters    -> null {% build.none %} | parameterList {% id %}
parameterList -> parameter {% build.single %} | parameterList "," parameter {% build.appendAfterComma %}
parameter     -> %type %name                 {% bfs.parameter %}
               | "array" %type %name         {% bfs.arrayParameter %}
               | "array" %type %name "[" "]" {% bfs.arrayParameter %}

block -> null {% build.none %} | block statement {% build.append %}

statement -> %type declarators ";"                      {% bfs.declare %}
           | "array" %type arrays ";"                   {% bfs.declareArrays %}
           | target "=" expression ";"                  {% bfs.assign %}
           | %name "(" arguments ")" ";"                {% bfs.callStatement %}
           | "SysIn" "(" targets ")" ";"                {% bfs.input %}
           | "SysOut" "(" arguments ")" ";"             {% bfs.print %}
           | "return" ";"                               {% bfs.giveBack %}
           | "return" expression ";"                    {% bfs.giveBack %}
           | "break" ";"                                {% bfs.leave %}
           | "while" condition "{" block "}"            {% build.loop %}
           | "for" "(" start limits ")" "{" block "}"   {% bfs.range %}
           | branches                                   {% build.chain %}
           | branches otherwise                         {% build.chain %}

declarators -> declarator {% build.single %} | declarators "," declarator {% build.appendAfterComma %}
declarator  -> %name {% bfs.declarator %} | %name "=" expression {% bfs.declarator %}

arrays -> array {% build.single %} | arrays "," array {% build.appendAfterComma %}
array  -> %name "[" expression "]"                                    {% bfs.array %}
        | %name "[" expression "]" "=" %listOpen arguments %listClose {% bfs.array %}

targets -> target {% build.single %} | targets "," target {% build.appendAfterComma %}
target  -> %name {% build.variable %} | %name "[" expression "]" {% bfs.element %}

# A bare variable as the start is the counter.
start  -> %name "=" expression {% bfs.counterFrom %} | expression {% bfs.start %}
limits -> "," expression {% bfs.limits %} | "," expression "," expression {% bfs.limits %}

branches  -> "if" condition "{" block "}"            {% build.firstBranch %}
           | branches "elif" condition "{" block "}" {% build.nextBranch %}
otherwise -> "else" "{" block "}"                    {% build.elseBranch %}

condition -> "(" expression ")" {% build.second %}

# %logicWord: and or
expression -> expression %logicWord equality  {% bfs.infix %} | equality   {% id %}
equality   -> equality %equalsSign comparison {% bfs.infix %} | comparison {% id %}
comparison -> joined %orderSign joined        {% bfs.infix %} | joined     {% id %}
joined     -> joined "&" negation             {% bfs.infix %} | negation   {% id %}
negation   -> "not" negation        {% build.prefix('not') %} | sum        {% id %}
sum        -> sum "+" product                 {% bfs.infix %}
            | sum "-" product                 {% bfs.infix %} | product    {% id %}
product    -> product %productSign operand    {% bfs.infix %} | operand    {% id %}

# %constantWord: true false. A %text is in double quotes, or is one character in single quotes.
operand -> %number                  {% bfs.number %}
         | %name                    {% build.variable %}
         | %text                    {% bfs.text %}
         | %constantWord            {% bfs.truth %}
         | %name "(" arguments ")"  {% build.call %}
         | %name "[" expression "]" {% bfs.element %}
         | "~" operand              {% build.prefix('negate') %}
         | "-" operand              {% build.prefix('negate') %}
         | "(" expression ")"       {% build.group %}

arguments   -> null {% build.none %} | expressions {% id %}
expressions -> expression {% build.single %} | expressions "," expression {% build.appendAfterComma %}
