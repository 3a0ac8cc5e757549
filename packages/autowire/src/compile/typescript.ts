import { normalize } from 'node:path';
import type TypeScript from 'typescript';
import { isDeclarationFile, syntaxError } from '../read/parse.ts';
import { readSource } from '../read/source.ts';
import type { Emitted } from '../source-map.ts';
import { type Look, watchedSystem } from './evidence.ts';
import { type Output, optionsFor, type Settings } from './options.ts';
import type { Rewrite } from './rewrites.ts';

/** Compiles the files of one tsconfig.json to one module format, with TypeScript's own emitter. */
export class TypeScriptEmitter {
  readonly #settings: Settings;
  readonly #options: TypeScript.CompilerOptions;
  readonly #service: TypeScript.LanguageService;
  /**
   * Whether a file's output can depend on another's types: an import or re-export of an interface is dropped,
   * a `const enum` is inlined, and decorator metadata names `String` for an enum of strings.
   */
  readonly #needsTypes: boolean;
  #roots: string[];
  #version = 0;

  /** `textOf` gives what to compile in place of a file's contents. `note` hears what else the output rests on. */
  constructor(
    settings: Settings,
    output: Output,
    registry: TypeScript.DocumentRegistry,
    textOf: (file: string) => string | undefined,
    note: (look: Look) => void,
  ) {
    const { ts, options, files, evidence } = settings;
    this.#settings = settings;
    this.#needsTypes =
      !!options.emitDecoratorMetadata || !(options.isolatedModules || options.verbatimModuleSyntax);
    this.#options = {
      ...optionsFor(settings, output),
      // Only metadata depends on the standard library's declarations, which are slow to read.
      ...(options.emitDecoratorMetadata ? {} : { noLib: true, lib: undefined }),
      ...(this.#needsTypes ? {} : { noResolve: true, types: [] }),
    };
    this.#roots = files.filter(isDeclarationFile);
    const needsTypes = this.#needsTypes;
    for (const look of [...evidence.options, ...(needsTypes ? evidence.files : [])]) note(look);

    const host: TypeScript.LanguageServiceHost = {
      ...watchedSystem(ts.sys, needsTypes ? note : (look) => look.endsWith('.json') && note(look)),
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      jsDocParsingMode: ts.JSDocParsingMode?.ParseNone,
      getCompilationSettings: () => this.#options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => this.#roots,
      getScriptVersion: () => '',
      getScriptSnapshot(file) {
        if (needsTypes) note(`path:${file}`);
        const text = textOf(normalize(file));
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    };
    this.#service = ts.createLanguageService(host, registry);
  }

  emit(file: string, rewrites: Rewrite[]): Emitted {
    const { ts } = this.#settings;
    const program = this.#programWith(file);
    const sourceFile = program?.getSourceFile(file);
    if (!program || !sourceFile) throw new Error(`TypeScript cannot read ${file}.`);
    const [fault] = program.getSyntacticDiagnostics(sourceFile);
    if (fault) throw this.#syntaxError(file, fault);

    const emitted = { code: '', map: '' };
    const write = (name: string, text: string) => {
      if (name.endsWith('.map')) emitted.map = text;
      else emitted.code = text.replace(/\/\/# sourceMappingURL=.*\s*$/, '');
    };
    const before = rewrites.map(
      (rewrite) => (context: TypeScript.TransformationContext) => (node: TypeScript.SourceFile) =>
        rewrite(ts, node, context),
    );
    program.emit(sourceFile, write, undefined, false, { before });
    if (!emitted.map) throw new Error(`TypeScript gave no output for ${file}.`);
    return emitted;
  }

  #programWith(file: string): TypeScript.Program | undefined {
    const isFirst = this.#version === 0;
    const program = isFirst ? undefined : this.#service.getProgram();
    const known = program?.getSourceFile(file);
    if (known && !program?.isSourceFileFromExternalLibrary(known)) return program;

    // The first file brings what it imports. A program that loads more, as by a glob, gets all the rest at once.
    const rest = isFirst ? [] : this.#settings.files;
    this.#roots = this.#needsTypes ? [...new Set([...this.#roots, ...rest, file])] : [file];
    this.#version++;
    return this.#service.getProgram();
  }

  /** Finds the error again in the user's own text, where the columns are not shifted. */
  #syntaxError(file: string, fault: TypeScript.Diagnostic): SyntaxError {
    const { ts } = this.#settings;
    const source = readSource(file);
    const { diagnostics } = ts.transpileModule(source, { fileName: file, reportDiagnostics: true });
    const { messageText, start } = diagnostics?.find((diagnostic) => diagnostic.file) ?? fault;
    return syntaxError(file, source, ts.flattenDiagnosticMessageText(messageText, '\n'), start);
  }
}
