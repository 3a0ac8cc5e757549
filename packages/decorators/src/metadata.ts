import type { Class } from '@ioc/core';
import { addSignatures } from './signatures.ts';

type Member = string | symbol | undefined;

const reflect: {
  metadata?: unknown;
  defineMetadata?(name: unknown, value: unknown, target: object, member: Member): void;
} & typeof Reflect = Reflect;

/**
 * Compiled code hands its parameter types to `Reflect.metadata`, and drops them if there is none. It calls a
 * class's decorator factories first, so they can put one there in time. Nothing else is added to `Reflect`, so
 * other libraries still see that reflect-metadata is not loaded.
 */
export function receiveMetadata(): void {
  if (reflect.metadata === undefined)
    Reflect.defineProperty(Reflect, 'metadata', { value: metadata, writable: true, configurable: true });
}

function metadata(name: unknown, value: unknown) {
  return (target: object, member?: Member): void => {
    // If reflect-metadata 0.1 is loaded later, it leaves this function in place of its own.
    if (reflect.defineMetadata) reflect.defineMetadata(name, value, target, member);
    else if (name === 'design:paramtypes' && Array.isArray(value)) recordTypes(target, member, value);
  };
}

function recordTypes(target: object, member: Member, types: unknown[]): void {
  if (typeof target === 'function') {
    if (member === undefined) addSignatures(target as Class).set(undefined, types);
  } else if (typeof member === 'string') {
    addSignatures(target.constructor as Class).set(member, types);
  }
}
