import { contextual } from '@ioc/contextual';
import { type Class, ServiceProvider } from '@ioc/core';
import { CsvRenderer } from './csv-renderer.ts';
import { HtmlRenderer } from './html-renderer.ts';
import { type Format, Renderer } from './renderer.ts';

const RENDERERS: Record<Format, Class<Renderer>> = { html: HtmlRenderer, csv: CsvRenderer };

export class RenderingProvider extends ServiceProvider {
  override register(): void {
    this.app.singleton(HtmlRenderer);
    this.app.singleton(CsvRenderer);
    this.app.bind(Renderer, (container, { format }: { format: Format }) => container.make(RENDERERS[format]));

    const { when } = contextual(this.app);
    when(HtmlRenderer).needs('$templateFolder').give(this.app.make('path.resources'));
  }
}
