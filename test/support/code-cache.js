import vm from 'node:vm';

/**
 * Jest compiles each module afresh for each suite. With this, a worker keeps
 * V8's bytecode. Each suite still runs its own copy of every module.
 */
export function keepCompiledCode() {
  const { compileFunction, SourceTextModule } = vm;
  // By the source itself, since V8 checks no more than its length.
  const [functions, modules] = [new Map(), new Map()];

  vm.compileFunction = (source, parameters, options = {}) => {
    const key = options.filename;
    const kept = functions.get(key)?.source === source ? functions.get(key) : undefined;
    const cache = kept ? { cachedData: kept.cachedData } : { produceCachedData: true };
    const compiled = compileFunction(source, parameters, { ...options, ...cache });
    if (!kept) functions.set(key, { source, cachedData: compiled.cachedData });
    return compiled;
  };

  vm.SourceTextModule = class extends SourceTextModule {
    constructor(source, options = {}) {
      const key = options.identifier;
      const kept = modules.get(key)?.source === source ? modules.get(key) : undefined;
      super(source, { ...options, cachedData: kept?.cachedData });
      if (!kept) modules.set(key, { source, cachedData: this.createCachedData() });
    }
  };
}
