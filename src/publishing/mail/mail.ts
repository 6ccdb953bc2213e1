import type { Booking } from '../../bookings/domain/bookings.js';
import type { Id } from '../../events/domain/event.js';
import type { Told } from '../domain/news.js';

export const MAIL_KINDS = ['changes', 'timetable', 'invitation', 'copy', 'test'] as const;
export const MAIL_STATES = ['waiting', 'sent', 'failed', 'cancelled'] as const;

export interface Message {
  to: string;
  /** The name beside the server's own address. */
  sender: string;
  replyTo?: string;
  subject: string;
  text: string;
  html: string;
  /** `content` is in base64. */
  attachment?: { filename: string; content: string };
}

/** A meeting as a teacher was told of it. It is kept outside the log, so it holds no words. */
export interface Invited extends Pick<Booking, 'id' | 'date' | 'period' | 'length' | 'roomIds'> {
  /** They were told that it no longer applies. */
  withdrawn: boolean;
}

/** What is stored about a mail, under the id `school/queue/number`. The mails of one queue go out in order. */
export interface Mail {
  kind: (typeof MAIL_KINDS)[number];
  teacherId: Id | null;
  status: (typeof MAIL_STATES)[number];
  queuedAt: string;
  finishedAt: string | null;
  attempts: number;
  /** No attempt starts before this moment, in milliseconds. */
  notBefore: number;
  /** A server has claimed it, and holds the claim until `notBefore`. */
  claimed: boolean;
  /** Why the last attempt failed. */
  error: string | null;
  /** The `Message`, sealed with its teacher's key. It is dropped once the mail is finished. */
  sealed: string | null;
  /** What it tells its teacher about the cover plan. */
  told: Told[];
  /** What it tells them about meetings. */
  invited?: Invited[];
}

/** A mail that has failed or was cancelled has told its teacher nothing. */
export const hasTold = ({ status }: Mail): boolean => status === 'waiting' || status === 'sent';
