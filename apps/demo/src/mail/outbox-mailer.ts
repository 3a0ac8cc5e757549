import { randomUUID } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createTransport } from 'nodemailer';
import type { Mailer, Message } from './mailer.ts';

/** Writes each message to a folder as an `.eml` file, which any mail program opens. Nothing is sent. */
export class OutboxMailer implements Mailer {
  readonly #composer = createTransport({ streamTransport: true, buffer: true });

  constructor(
    private readonly from: string,
    private readonly folder: string,
  ) {}

  async send(message: Message): Promise<void> {
    const composed = await this.#composer.sendMail({ from: this.from, ...message });
    await mkdir(this.folder, { recursive: true });
    await writeFile(join(this.folder, `${randomUUID()}.eml`), composed.message);
  }
}
