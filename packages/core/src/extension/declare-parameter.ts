import { declaredOn, forgetDeclarations, PARAMETERS } from '../declarations.ts';
import { check } from '../errors.ts';
import { isConstructor } from '../keys.ts';
import { needOf } from '../needs.ts';
import type { Class, Injection } from '../types.ts';

/** Declares one parameter of a class's constructor, or of one of its instance methods. */
export function declareParameter(
  owner: Class,
  method: string | undefined,
  index: number,
  entry: Injection,
): void {
  check(isConstructor(owner), 'a class', owner);
  check(method === undefined || typeof method === 'string', 'the name of a method', method);
  check(Number.isInteger(index) && index >= 0, 'the position of a parameter', index);
  needOf(entry);
  const target: object = method === undefined ? owner : owner.prototype;
  const members = declaredOn(target) ?? new Map();
  members.set(method, Object.assign(members.get(method) ?? [], { [index]: entry }));
  Object.defineProperty(target, PARAMETERS, { value: members });
  // Subclasses may have been read too.
  forgetDeclarations();
}
