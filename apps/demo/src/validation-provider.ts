import { ServiceProvider } from '@ioc/core';
import { validate } from '@ioc/core/inspect';

/** Turns a wiring mistake into a failed start instead of a failed request. */
export class ValidationProvider extends ServiceProvider {
  override boot(): void {
    const messages = validate(this.app).map((problem) => problem.message);
    if (messages.length > 0) throw new Error(`The application is wired wrongly.\n${messages.join('\n')}`);
  }
}
