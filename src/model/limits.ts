/** Every hard limit. docs/limits.md lists them for users. */
export const LIMITS = {
  sourceBytes: 10 * 1024 * 1024,
  blockDepth: 200,
  expressionDepth: 1000,
  syntaxErrors: 200,
  callDepth: 10_000,
  arrayLength: 10_000_000,
  /** In all the arrays of a run in the playground. */
  heldElements: 30_000_000,
  textLength: 10_000_000,
  keptOutput: 250_000_000,
  translatedStatements: 500_000,
  boundOption: 1_000_000,
} as const;

/** Of what one student hands in, and of the zip of a whole class. */
export const SUBMISSION_LIMITS = {
  /** Read or unpacked, in all. */
  bytes: 64 * 1024 * 1024,
  files: 2000,
  folderDepth: 20,
  zipDepth: 3,
  classBytes: 1024 * 1024 * 1024,
  classFiles: 100_000,
} as const;

export const INT_MIN = -2147483648;
export const INT_MAX = 2147483647;

/** The plain style provides for zero, and for numbers of these sizes. */
export const ORDINARY = { smallest: 1e-4, largest: 1e15, callDepth: 900 } as const;

export const isOrdinary = (value: number): boolean =>
  value === 0 || (Math.abs(value) >= ORDINARY.smallest && Math.abs(value) <= ORDINARY.largest);
