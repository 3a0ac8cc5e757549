/** After a key has been made this many times, it gets generated code, where that is allowed. */
export const HOT = 40;
