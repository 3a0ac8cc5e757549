type State<T> = { status: 'pending' } | { status: 'done'; value: T } | { status: 'failed'; error: unknown };

/** The result of some work, which a render can read without `await`. */
export class Outcome<T> {
  /** Never rejects. */
  readonly settled: Promise<void> = Promise.resolve();
  #state: State<T> = { status: 'pending' };

  constructor(work: () => T | Promise<T>) {
    const succeed = (value: T): void => {
      this.#state = { status: 'done', value };
    };
    const fail = (error: unknown): void => {
      this.#state = { status: 'failed', error };
    };
    try {
      const result = work();
      if (isPromise(result)) this.settled = result.then(succeed, fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }

  get status(): State<T>['status'] {
    return this.#state.status;
  }

  /** Gives the value, throws the error, or suspends. React 18 has no `use`, so this throws the promise. */
  read(): T {
    const state = this.#state;
    if (state.status === 'done') return state.value;
    throw state.status === 'failed' ? state.error : this.settled;
  }
}

/** Under Jest, promises come from two realms. */
const isPromise = <T>(value: T | Promise<T>): value is Promise<T> =>
  Object.prototype.toString.call(value) === '[object Promise]';
