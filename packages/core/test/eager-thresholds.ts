// Stands in for src/fast/thresholds.ts, so that ordinary tests reach the fast tiers on their second `make`.
export const WARM = 1;
export const HOT = 1;
