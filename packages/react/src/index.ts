export { ContainerProvider, type ContainerProviderProps } from './container-provider.ts';
export { useContainer } from './context.ts';
export { ScopeProvider, type ScopeProviderProps } from './scope/scope-provider.ts';
export { useService } from './service/use-service.ts';
