import { bundle } from './child-process.ts';

const source = bundle(`export * from '@ioc/core'; export * from '@ioc/core/extension';`);

/** Core as a program gets it when it is installed or bundled a second time. */
export const secondCopy = await import(
  /* @vite-ignore */ `data:text/javascript,${encodeURIComponent(source)}`
);
