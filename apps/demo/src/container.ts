// What the `ioc` command reads: the application, neither booted nor listening.

import { createApp } from './app.ts';
import { readConfig } from './config.ts';

export default createApp(readConfig(process.env));
