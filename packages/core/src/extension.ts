/** What add-ons are built on. Applications rarely need it. */

export { currentContainer, currentScope } from './extension/current.ts';
export { type DependencyInfo, dependenciesOf } from './extension/dependencies-of.ts';
export { type Observation, observe } from './extension/observe.ts';
export { isolate, override } from './extension/overrides.ts';
export { addRule, type Gift } from './extension/rules.ts';
export { keyOf, standFor } from './extension/stand-ins.ts';
export { isClass, isKey, nameOf } from './keys.ts';
export type { Bound, CheckedConcrete, MethodName, MethodResult, Provides } from './types.ts';
