/** Exports to other programming languages: their warnings, and running them. */
export const exportMessages = {
  exactIntegers: [
    'this whole number may pass 2^53, where Python keeps every digit and the source rounds',
    'este número inteiro pode passar de 2^53; a partir daí, o Python guarda todos os algarismos, e o original arredonda',
  ],
  foreignPower: [
    'if this exponent is not whole, the last digit of the power may differ in {language}',
    'se este expoente não for inteiro, o último algarismo da potência pode ser diferente em {language}',
  ],
  tooDeepForPython: [
    'Python allows at most {loops} loops, or {blocks} blocks, inside one another',
    'o Python aceita no máximo {loops} laços, ou {blocks} blocos, um dentro do outro',
  ],
  moveIntoFunction: [
    'Move the inner ones out, or into a function.',
    'Tire os mais internos daí, ou leve-os para uma função.',
  ],
  noInterpreter: [
    '{language} is needed to run the translation, but there is no {commands} on the path, or it is too old; install it, or leave out `--run` and `--verify`',
    'é preciso ter {language} para executar a tradução, mas não há {commands} no PATH, ou a versão é antiga demais; instale-o ou não use `--run` nem `--verify`',
  ],
  unprovedTime: [
    'not proved: the translation was still running after {seconds} seconds, with the same output so far',
    'não foi possível verificar: a tradução ainda não tinha terminado depois de {seconds} segundos, com a mesma saída até ali',
  ],
  interpreterSaid: ['{text}', '{text}'],
} as const;
