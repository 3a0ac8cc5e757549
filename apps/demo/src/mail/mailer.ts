import { token } from '@ioc/core';

export interface Message {
  to: { name: string; address: string };
  subject: string;
  html: string;
}

export interface Mailer {
  send(message: Message): Promise<void>;
}

export const Mailer = token<Mailer>('Mailer');
