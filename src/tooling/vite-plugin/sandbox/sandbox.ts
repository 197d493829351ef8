import { promiseHooks } from 'node:v8';
import { createContext, runInContext } from 'node:vm';
import { messageOf } from '../../read/input-error.js';

/** Stands for a value that the build cannot know. Its message says which code is the cause, and what that does. */
export class Unknown extends Error {}

/** The globals that give the same answer in every browser, at any time and for every user. */
const STEADY_GLOBALS = new Set(
  `Array BigInt Boolean Error Infinity JSON Map Math NaN Number Object Promise RangeError Reflect RegExp Set String Symbol
  TypeError WeakMap WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt
  undefined`.split(/\s+/),
);

/** Takes the members that do not from those globals. */
const WITHOUT_UNSTEADY_MEMBERS = `(refuse) => {
  Math.random = () => refuse('calls Math.random');
  for (const { prototype } of [Array, BigInt, Number, String])
    for (const name of Object.getOwnPropertyNames(prototype).filter((name) => /locale/i.test(name)))
      prototype[name] = () => refuse('calls ' + name);
}`;

const SILENT_CONSOLE = new Proxy({}, { get: () => () => {} });
const TIME_LIMIT = 30_000;

/**
 * A JavaScript realm without a browser, a clock or a user. Code that asks for one is stopped, and its result is
 * `Unknown`. It keeps the build honest, and is no defence: the code is the author's own, as their vite.config.ts is.
 */
export class Sandbox {
  /** The code that is running, for messages. */
  place = 'the code';
  /** Further globals, which the build has fixed. Any may be an `Unknown`. */
  readonly constants = new Map<string, unknown>([['console', SILENT_CONSOLE]]);
  readonly #context = createContext({}, { microtaskMode: 'afterEvaluate' });
  #refused: Unknown | undefined;

  constructor() {
    this.compile<(refuse: (cause: string) => never) => void>(WITHOUT_UNSTEADY_MEMBERS)((cause) =>
      this.refuse(cause),
    );
  }

  /** The value of an expression in the realm. */
  compile<Value>(expression: string): Value {
    return runInContext(`(${expression})`, this.#context) as Value;
  }

  /** The value of a name that no module declares. */
  global(name: string): unknown {
    const constant = this.constants.get(name);
    if (this.constants.has(name)) return constant instanceof Unknown ? this.refuse(constant) : constant;
    return STEADY_GLOBALS.has(name) ? this.compile(name) : this.refuse(`reads ${name}`);
  }

  /** Stops the running code. `cause` is an earlier `Unknown`, or what the code does, such as "reads window". */
  refuse(cause: string | Unknown): never {
    this.#refused ??= typeof cause === 'string' ? new Unknown(`${this.place} ${cause}`) : cause;
    throw this.#refused;
  }

  /** The result of some work, which is unknown even if the work caught a refusal and went on. */
  attempt<Value>(work: () => Value): Value | Unknown {
    const outer = this.#refused;
    this.#refused = undefined;
    try {
      const value = work();
      return this.#refused ?? value;
    } catch (error) {
      return this.#refused ?? new Unknown(`${this.place} fails at build time (${messageOf(error)})`);
    } finally {
      this.#refused = outer;
    }
  }

  /** Does some work, and then all that its promises lead to. It throws if that never ends. */
  finish(work: () => void): void {
    // A promise that the author's code leaves rejected would otherwise end the build's process.
    const promises: Promise<unknown>[] = [];
    const stop = promiseHooks.onInit((promise) => promises.push(promise));
    try {
      runInContext('work()', Object.assign(this.#context, { work }), { timeout: TIME_LIMIT });
    } finally {
      stop();
      for (const promise of promises) promise.catch(() => {});
    }
  }
}
