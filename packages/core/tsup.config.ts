import { libraryWithSharedTypes } from '../../tsup.base.ts';

export default libraryWithSharedTypes(['src/index.ts', 'src/inspect.ts', 'src/extension.ts']);
