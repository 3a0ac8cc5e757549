export { app } from './app.ts';
export { clearResolved, type FacadeOptions, facade, facadeRoot } from './facade.ts';
export { type Manager, type ManagerOptions, manager } from './manager.ts';
