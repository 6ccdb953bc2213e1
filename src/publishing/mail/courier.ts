import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Clock } from '../../events/clock.js';
import { Settings } from '../../server/settings.js';
import { digest } from '../digest.js';
import type { Mail, Message } from './mail.js';
import { Outbox, queueOf, type Stored } from './outbox.js';

const ROUND_MS = 10_000;
/** Far longer than an attempt can take. If its server dies, another takes the mail over after this. */
const CLAIM_MS = 10 * 60_000;
const LONGEST_WAIT_MS = 10 * 60_000;
const GIVE_UP_MS = 3 * 86_400_000;
const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

interface SmtpFailure extends Error {
  code?: string;
  responseCode?: number;
}

/** The mail server answered about this mail, so the next may fare better. */
const isAboutTheMail = ({ code }: SmtpFailure): boolean => code === 'EENVELOPE' || code === 'EMESSAGE';

/** Takes waiting mails to the SMTP server. Any number of servers may run one. */
@Injectable()
export class Courier implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('Mail');
  private rounds: Promise<void> = Promise.resolve();
  private roundWaits = false;
  private stopped = false;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    private readonly settings: Settings,
  ) {}

  get available(): boolean {
    return !!this.settings.mail;
  }

  onApplicationBootstrap(): void {
    if (!this.available) return;
    this.timer = setInterval(() => this.wake(), ROUND_MS).unref();
    this.wake();
  }

  /** Lets the mail that is under way finish, so that it is not sent again after a restart. */
  async onModuleDestroy(): Promise<void> {
    this.stopped = true;
    clearInterval(this.timer);
    await this.rounds;
  }

  wake(): void {
    if (this.roundWaits || !this.available) return;
    this.roundWaits = true;
    this.rounds = this.rounds.then(() => this.round()).catch((error: unknown) => this.logger.error(error));
  }

  /** Tries a school's waiting mails now, instead of when their pause is over. */
  async hurry(schoolId: string): Promise<void> {
    for (const mail of await this.outbox.waiting(`${schoolId}/`))
      if (!mail.value.claimed) await this.outbox.change(mail, { notBefore: 0 });
    this.wake();
  }

  private async round(): Promise<void> {
    this.roundWaits = false;
    const held = new Set<string>();
    for (const mail of this.stopped ? [] : await this.outbox.waiting()) {
      if (this.stopped) return;
      const now = this.clock.now().getTime();
      const claim = { claimed: true, notBefore: now + CLAIM_MS, attempts: mail.value.attempts + 1 };
      const due = !held.has(queueOf(mail.id)) && mail.value.notBefore <= now;
      const claimed = due && (await this.outbox.change(mail, claim));
      const failure = claimed ? await this.attempt(claimed) : null;
      if (!claimed || failure) held.add(queueOf(mail.id));
      if (failure && !isAboutTheMail(failure)) return;
    }
  }

  private async attempt(mail: Stored): Promise<SmtpFailure | null> {
    const message = await this.outbox.messageOf(mail);
    const failure = await (message ? this.send(mail, message) : Promise.resolve()).then(
      () => null,
      (error: SmtpFailure) => error,
    );
    const now = this.clock.now();
    const finished = { claimed: false, finishedAt: now.toISOString(), sealed: null };
    let outcome: Partial<Mail> = { ...finished, status: message ? 'sent' : 'failed', error: null };
    if (failure) {
      // Servers repeat the address in their answer, and it must not be kept unsealed.
      const error = failure.message.replace(/\S+@\S+/g, '…').slice(0, 300);
      const final =
        (isAboutTheMail(failure) && (failure.responseCode ?? 500) >= 500) ||
        now.getTime() - Date.parse(mail.value.queuedAt) > GIVE_UP_MS;
      const pause = Math.min(LONGEST_WAIT_MS, ROUND_MS * 2 ** mail.value.attempts);
      outcome = final
        ? { ...finished, status: 'failed', error }
        : { claimed: false, notBefore: now.getTime() + pause, error };
    }
    await this.outbox.change(mail, outcome);
    return failure;
  }

  private async send(
    { id, value }: Stored,
    { to, sender, replyTo, attachment, ...content }: Message,
  ): Promise<void> {
    const { createTransport } = await import('nodemailer');
    const { from } = this.settings.mail!;
    const url = new URL(this.settings.mail!.url);
    for (const [name, ms] of Object.entries(TIMEOUTS))
      if (!url.searchParams.has(name)) url.searchParams.set(name, `${ms}`);
    // The same for each attempt, so that a mail program can tell a repeat.
    const unique = digest(`${id} ${value.queuedAt}`);
    await createTransport(url.href).sendMail({
      ...content,
      from: from.includes('<') ? from : { name: sender, address: from },
      to: { name: '', address: to },
      replyTo: replyTo ? { name: '', address: replyTo } : undefined,
      messageId: `<${unique}@${/@([^@>\s]+)>?$/.exec(from)?.[1] ?? 'belfry'}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      attachments: attachment && [{ ...attachment, encoding: 'base64', contentType: 'application/pdf' }],
      disableFileAccess: true,
      disableUrlAccess: true,
    });
  }
}
