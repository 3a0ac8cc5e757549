export { contextual } from './contextual.ts';
export type { Contextual, NamedNeed, ServiceNeed, When } from './types.ts';
