export { Application, type ApplicationOptions } from './application/application.ts';
export { Config } from './application/config.ts';
export { type ProviderClass, ServiceProvider } from './application/service-provider.ts';
export type { ShutdownOptions } from './application/shutdown.ts';
export { Container, type ContainerOptions, Scope } from './container.ts';
export {
  config,
  type InjectedFunction,
  injected,
  lazy,
  list,
  optional,
  param,
  tagged,
} from './dependencies.ts';
export { type Deps, deps } from './deps.ts';
export { ContainerError, type ErrorCode } from './errors.ts';
export { type Token, token } from './keys.ts';
export type { Dependency } from './needs.ts';
export type {
  Bindings,
  Class,
  Concrete,
  DisposeOptions,
  Extender,
  Factory,
  FactoryContext,
  Injection,
  Key,
  Lifetime,
  Params,
  Resolved,
  SingletonOptions,
  Tag,
  Tagged,
} from './types.ts';
