import { libraryWithSharedTypes } from '../../tsup.base.ts';

const entry = ['src/index.ts', 'src/inspect.ts', 'src/extension.ts'];

// As an entry, `keys` gets a chunk of its own, so a bundle that only declares tokens leaves the engine out.
export default libraryWithSharedTypes(entry, { entry: [...entry, 'src/keys.ts'] });
