// Stands in for src/plans/thresholds.ts, so that ordinary tests reach generated code on their second `make`.
export const HOT = 1;
