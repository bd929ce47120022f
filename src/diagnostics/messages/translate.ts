export const translateMessages = {} as const;
