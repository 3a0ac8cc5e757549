/** What add-ons are built on. Applications rarely need it. */

export { check } from './errors.ts';
export { currentContainer, currentScope, pinScope } from './extension/current.ts';
export { declareParameter } from './extension/declare-parameter.ts';
export { type DependencyInfo, dependenciesOf, keysTagged } from './extension/dependencies-of.ts';
export { currentIsolation, isolate } from './extension/isolation.ts';
export { isKept, type Observation, observe } from './extension/observe.ts';
export { isOverridden, override } from './extension/overrides.ts';
export { addRule } from './extension/rules.ts';
export { keyOf, standFor } from './extension/stand-ins.ts';
export { type Made, startMaking } from './extension/start-making.ts';
export { isClass, isKey, nameOf } from './keys.ts';
export type { Gift } from './registry/registry.ts';
export { createAsyncStorage } from './runtime.ts';
export type { Bound, CheckedConcrete, Injectable, MethodFits, MethodName, Provides } from './types.ts';
