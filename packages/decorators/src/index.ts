export { injectable, scoped, singleton } from './classes.ts';
export { inject } from './inject.ts';
