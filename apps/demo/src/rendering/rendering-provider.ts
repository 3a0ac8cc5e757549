import { injected, lazy, optional, param, ServiceProvider } from '@ioc/core';
import { CsvRenderer } from './csv-renderer.ts';
import { HtmlRenderer } from './html-renderer.ts';
import { type Format, Renderer } from './renderer.ts';

/** For `make(Renderer, { format })`. Only the renderer that is asked for is built. */
const pickRenderer = injected(
  [lazy(HtmlRenderer), lazy(CsvRenderer), optional(param<Format>('format'))],
  (html, csv, format = 'html') => ({ html, csv })[format](),
);

export class RenderingProvider extends ServiceProvider {
  override register(): void {
    this.app.singleton(HtmlRenderer);
    this.app.singleton(CsvRenderer);
    this.app.bind(Renderer, pickRenderer);
  }
}
