const COLLECTIONS = ['collections', 'heapq', 'keyword', 'operator', 'reprlib'];

/** The modules that each import may look for in the program's folder. */
const LOADED: Record<string, readonly string[]> = {
  math: ['math'],
  unicodedata: ['unicodedata'],
  decimal: ['decimal', 'numbers', 'contextvars', ...COLLECTIONS],
  re: ['re', 'enum', 'types', 'functools', 'copyreg', ...COLLECTIONS],
};

export const hidesModule = (fileName: string, text: string): boolean =>
  [...text.matchAll(/^(?:import|from) (\w+)/gm)].some(([, imported]) =>
    LOADED[imported!]?.some((name) => `${name}.py` === fileName),
  );
