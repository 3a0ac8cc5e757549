// Next.js is too large to install for three signatures. The release checks build a real project with it.

declare module 'next/headers.js' {
  export function headers(): Promise<Headers>;
}

declare module 'next/server.js' {
  export function after(task: () => unknown): void;
}

declare module 'react' {
  export function cache<Result>(compute: () => Result): () => Result;
}
