import { createRequire } from 'node:module';
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';
import { keepCompiledCode } from './code-cache.js';

keepCompiledCode();

/** None that a test or fake timers replace. */
const BUILT_IN =
  `Array ArrayBuffer BigInt Boolean DataView Error Float32Array Float64Array Function Int8Array Int16Array
  Int32Array JSON Map Math Number Object Promise Reflect RegExp Set String Symbol Uint8Array Uint16Array Uint32Array
  WeakMap WeakSet isFinite isNaN parseFloat parseInt`.split(/\s+/);

/**
 * In Jest's sandbox each use of a global, even of `Math`, is a call through a proxy, which makes a calculation many
 * times slower. Constants of the same names are found first, and cost nothing.
 */
export default class Environment extends TestEnvironment {
  constructor(...settings) {
    super(...settings);
    runInContext(`const { ${BUILT_IN.join()} } = globalThis;`, this.context);
    // For a large tool that is not under test, so that a worker loads it once and not for each suite.
    this.global.requireOutsideSandbox = createRequire(import.meta.url);
  }
}
