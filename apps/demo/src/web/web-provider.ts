import { Application, injected, ServiceProvider } from '@ioc/core';
import { GraphController } from './graph-controller.ts';
import { InvoiceController } from './invoice-controller.ts';
import { createServer, HttpServer } from './server.ts';

const SHUTDOWN_DEADLINE_MS = 3000;

export class WebProvider extends ServiceProvider {
  override register(): void {
    this.app.singleton(HttpServer, injected([Application, 'path.public'], createServer));
    // A class needs no binding to be made, but with one it is validated at boot and drawn in the graph.
    this.app.bind(InvoiceController);
    this.app.bind(GraphController);
  }

  /** @inject */
  override async boot(server: HttpServer): Promise<void> {
    await server.ready();
  }

  /** Lets the requests in progress finish, but does not wait for ever on a stalled client. */
  override async shutdown(): Promise<void> {
    const http = this.app.make(HttpServer);
    const deadline = setTimeout(() => http.server.closeAllConnections(), SHUTDOWN_DEADLINE_MS);
    await http.close().finally(() => clearTimeout(deadline));
  }
}
