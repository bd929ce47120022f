# One statement, or the first line of a block, in the ways of any language that a student may know.
# reading/tokens.ts says what each word is, and the first token says what the command was.
# It is ambiguous on purpose: an action may reject a reading, and the one with the fewest habits wins.

@{%
import * as s from './statements.js';
import * as e from './expressions.js';
import { first, second, list, append, none } from './action.js';
%}

piece -> %print printed             {% second %}
       | %read readList             {% s.input %}
       | %read expression           {% s.readOfText %}
       | %declare declaration       {% second %}
       | %assign commanded          {% second %}
       | %plain plain               {% second %}
       | "return"                    {% s.giveBack %}
       | "return" expression         {% s.giveBack %}
       | "break"                     {% s.leave %}
       | %test expression           {% s.test %}
       | %test expression "," expression {% s.twoTests %}
       | %test led led              {% s.twoLedTests %}
       | %test counting             {% second %}
       | "for" counting              {% second %}
       | "function" signature        {% second %}

printed -> null                     {% s.printNothing %}
         | "(" ")"                  {% s.printNothing %}
         | shown                    {% s.print %}
         | lead shown               {% s.printAfter %}
         | "(" several ")"          {% s.printAfter %}
lead    -> %stream {% first %} | "=" {% first %} | ":" {% first %}
shown   -> expression {% list %} | several {% first %}
several -> shown separator expression {% s.separated %}
separator -> "," {% first %} | %stream {% first %}

readList -> null                    {% none %}
          | readList readItem       {% append %}
          | readList separator      {% first %}
          | readList "="            {% first %}
readItem -> target {% s.readInto %} | %type target {% s.readInto %} | %text {% s.prompt %} | %callee "(" %text ")" {% s.promptFor %}

target -> %name                     {% e.name %}
        | target "[" expression "]" {% e.index %}

declaration -> declarators                     {% s.declare %}
             | typed declarators               {% s.declareAs %}
             | declarators ":" %type           {% s.declareTypeLast %}
             | %name ":" %type assignSign expression {% s.declareAnnotated %}
typed -> %type {% s.type %} | %type "[" "]" {% s.arrayType %} | %array %type {% s.arrayType %} | %array {% s.arrayType %}
declarators -> declarator                 {% list %}
             | declarators "," declarator {% s.anotherDeclared %}
             | declarators %name          {% s.spaceDeclared %}
declarator -> declared                                     {% first %}
            | declared assignSign expression               {% s.valued %}
            | declared expression                          {% s.valuedWithoutSign %}
            | declared assignSign "new" %type "[" expression "]" {% s.sizedByNew %}
            | %callee "(" expression ")"                   {% s.valuedInParentheses %}
declared -> %name {% s.declarator %} | %name "[" "]" {% s.declarator %} | %name "[" expression "]" {% s.declarator %}

assignSign -> "=" {% first %} | %assigns {% first %}

assignment -> target assignSign expression {% s.assign %}
            | target %compound expression  {% s.compound %}
            | target %step                 {% s.step %}
            | %step target                 {% s.stepBefore %}

commanded -> target expression     {% s.commanded %}
           | target "," expression {% s.commandedWithComma %}
           | assignment            {% first %}
           | led                   {% s.commandedAlone %}
           | %number %name         {% s.commandedReversed %}

plain -> assignment                  {% first %}
       | target "[" expression "]" "(" expression ")" {% s.storeInParentheses %}
       | expression                  {% s.bare %}
       | %name arguments             {% s.withoutSign %}
       | declarators ":" %type       {% s.declareTypeLast %}
       | %name ":" %type assignSign expression {% s.declareAnnotated %}

counting -> start between expression between next {% s.counted %}
          | start between stepping between expression {% s.countedStepFirst %}
          | start between expression              {% s.bounded %}
          | start %to expression                  {% s.through %}
          | start %to expression %by expression   {% s.through %}
          | %name "in" %callee "(" arguments ")"   {% s.range %}
between -> ";" {% first %} | "," {% first %}
start -> %name assignSign expression {% s.start %} | %name %from expression {% s.start %}
       | %type %name assignSign expression {% s.typedStart %}
       | %callee "(" expression ")" {% s.start %} | %name {% s.start %}
stepping -> assignment {% first %} | %callee "(" expression ")" {% s.assignInParentheses %}
next -> stepping {% first %} | expression {% s.amount %}

signature -> named                      {% s.signature %}
           | %type named                {% s.signatureAfterType %}
           | named ":" %type            {% s.signatureBeforeType %}
           | named "->" %type           {% s.signatureBeforeType %}
named -> %callee "(" parameters ")" {% s.named %} | %name "[" parameters "]" {% s.named %}
       | %callee "(" ")" {% s.namedAlone %} | %name {% s.namedAlone %}
parameters -> parameter {% list %} | parameters between parameter {% s.anotherParameter %}
parameter -> declared {% s.parameter %} | typed declared {% s.typedParameter %} | declared ":" %type {% s.parameterTypeLast %}

expression -> expression %or both            {% e.binary %}
            | expression %or comparer joined {% e.half %}
            | both                           {% first %}
both       -> both %and negation             {% e.binary %}
            | both %and comparer joined      {% e.half %}
            | negation                       {% first %}
negation   -> %not negation                  {% e.not %}        | comparison {% first %}
comparison -> comparison comparer joined     {% e.comparison %} | joined     {% first %}
joined     -> joined %join sum               {% e.binary %}     | sum        {% first %}
sum        -> sum %add product               {% e.binary %}     | product    {% first %}
product    -> product %times signed          {% e.binary %}     | signed     {% first %}
signed     -> %add signed                    {% e.signed %}
            | "(" %type ")" signed           {% e.cast %}
            | postfix %power signed          {% e.binary %}     | postfix    {% first %}
comparer   -> %compare {% first %} | "=" {% first %}

postfix -> atom                                      {% first %}
         | postfix "[" expression "]"                {% e.index %}
         | postfix "[" "]"                           {% e.whole %}
         | postfix "." %member                       {% e.member %}
         | postfix "." %member "(" maybeArguments ")" {% e.member %}
         | %number %percent                          {% e.percentage %}

atom -> %number                          {% e.number %}
      | %text                            {% e.text %}
      | %constant                        {% e.constant %}
      | %name                            {% e.value %}
      | %type %name                      {% e.typedName %}
      | %callee "(" maybeArguments ")"   {% e.call %}
      | "(" expression ")"               {% e.group %}
      | "[" maybeArguments "]"           {% e.vector %}
      | "{" maybeArguments "}"           {% e.vector %}
      | led                              {% first %}
      | leader operand operand operand   {% e.prefixedWithSpare %}
      | leader "(" expression "," expression ")" {% e.prefixedCall %}
      | leader "(" operand operand ")"   {% e.prefixedGroup %}

led     -> leader operand operand         {% e.prefixed %}
         | leader operand "," operand     {% e.prefixedWithComma %}
leader  -> anyOperator {% e.leader %}
anyOperator -> %or {% first %} | %and {% first %} | comparer {% first %} | %add {% first %} | %times {% first %}
operand -> postfix {% first %} | %not operand {% e.not %}

maybeArguments -> null {% none %} | arguments {% first %}
arguments -> expression {% list %} | arguments "," expression {% e.anotherItem %}
