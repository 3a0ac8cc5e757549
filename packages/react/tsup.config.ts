import { library } from '../../tsup.base.ts';

// The directive tells a bundler with Server Components that these are hooks and client components.
export default library(['src/index.ts'], { banner: { js: "'use client';" }, splitting: false });
