import { createApp } from './app.ts';
import { readConfig } from './config.ts';
import { HttpServer } from './web/server.ts';

const config = readConfig(process.env);

// Leaving this module, even by an error, shuts the application down.
await using app = createApp(config);
await app.boot();

const stopRequested = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
console.log(`Invoicing is running at ${await app.make(HttpServer).listen(config.http)}`);
await stopRequested;
