/** After a key has been made this many times, the constructions under it are inlined. */
export const HOT = 40;
