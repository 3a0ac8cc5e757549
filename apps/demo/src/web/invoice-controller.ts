import type { Container } from '@ioc/core';
import type { FastifyReply, FastifyRequest } from '@ioc/http/fastify';
import { z } from 'zod';
import { Draft } from '../invoices/draft.ts';
import type { Invoice } from '../invoices/invoice.ts';
import type { InvoiceRepository } from '../invoices/invoice-repository.ts';
import type { IssueInvoice } from '../invoices/issue-invoice.ts';
import { FORMATS, Renderer } from '../rendering/renderer.ts';
import { NotFound } from './errors.ts';

const PAGE_SIZE = 20;

const Id = z
  .string()
  .regex(/^\d{1,15}$/, 'An invoice id is a whole number.')
  .transform(Number);

const Page = z.object({ before: Id.optional() });

const Format = z.enum(FORMATS, `The format is one of: ${FORMATS.join(', ')}.`);

/** Made for each request. `id` and `format` are the route's parameters. */
export class InvoiceController {
  constructor(
    private readonly invoices: InvoiceRepository,
    private readonly issueInvoice: IssueInvoice,
    private readonly container: Container,
  ) {}

  /** @inject */
  index(request: FastifyRequest): { invoices: Invoice[]; hasMore: boolean } {
    const found = this.invoices.latest(PAGE_SIZE + 1, Page.parse(request.query).before);
    return { invoices: found.slice(0, PAGE_SIZE), hasMore: found.length > PAGE_SIZE };
  }

  /** @inject */
  async store(request: FastifyRequest, reply: FastifyReply): Promise<Invoice> {
    const invoice = await this.issueInvoice.from(Draft.parse(request.body));
    reply.code(201).header('Location', `/api/invoices/${invoice.id}`);
    return invoice;
  }

  /** @inject */
  show(id: string): Invoice {
    const invoice = this.invoices.find(Id.parse(id));
    if (!invoice) throw new NotFound(`There is no invoice ${id}.`);
    return invoice;
  }

  /** @inject */
  download(id: string, format: string, reply: FastifyReply): string {
    const renderer = this.container.make(Renderer, { format: Format.parse(format) });
    const invoice = this.show(id);
    const document = renderer.render(invoice);
    reply.type(renderer.contentType);
    reply.header('Content-Disposition', `attachment; filename="${invoice.number}.${format}"`);
    return document;
  }
}
