import { LANGUAGES, type Language } from '../../events/domain/text.js';
import { Field, Shown } from '../../http/fields.js';
import { DatesDto } from '../common.dto.js';
import { MAIL_KINDS, MAIL_STATES, type Mail } from './mail.js';

const ADDRESS = /^(?=.{3,254}$)[^\s@<>,;"\p{Cc}]+@[^\s@<>,;"\p{Cc}]+$/u;
const Address = (nullable: boolean): PropertyDecorator =>
  Field.pattern(ADDRESS, 'one mail address', { nullable });
const Paragraphs = (optional: boolean): PropertyDecorator =>
  Field.pattern(/^[\P{Cc}\r\n\t]{0,4000}$/u, 'a text of up to 4000 characters', { optional });
const Teachers = (description: string): PropertyDecorator =>
  Field.id({ optional: true, list: 5000, description });

export class MailSettingsDto {
  @Field.oneOf(LANGUAGES) language!: Language;
  @Address(true) replyTo!: string | null;
  @Address(true) copyTo!: string | null;
  @Paragraphs(false) closing!: string;
}

export class MailEntryDto {
  @Shown(String) id!: string;
  @Shown(MAIL_KINDS) kind!: Mail['kind'];
  @Shown(String) teacher!: string;
  @Shown(MAIL_STATES) status!: Mail['status'];
  @Shown(String) queuedAt!: string;
  @Shown(Number) attempts!: number;
  @Shown(String, { nullable: true }) error!: string | null;
}

export class MailOverviewDto {
  @Shown(Boolean, { description: 'The server has an SMTP address.' }) available!: boolean;
  @Shown(MailSettingsDto) settings!: MailSettingsDto;
  @Shown([MailEntryDto], { description: 'Those that wait, then the latest.' }) mails!: MailEntryDto[];
}

export class RecipientDto {
  @Shown(String) teacherId!: string;
  @Shown(String) teacher!: string;
  @Shown(String, { nullable: true }) address!: string | null;
  @Shown(Boolean, { description: 'False if they have been told everything.' }) hasNews!: boolean;
  @Shown([String], { description: 'Their news, or else what resending would tell them.' }) lines!: string[];
}

export class SendChangesDto extends DatesDto {
  @Teachers('Left out, all who have news.') teacherIds?: string[];
  @Teachers('Those who get all their changes again.') resendTo?: string[];
  @Paragraphs(true) text?: string;
  @Field.flag({ optional: true, description: 'Sends a control copy of each mail.' }) copy?: boolean;
}

export class SendTimetablesDto {
  @Field.id({ optional: true }) timetableId?: string;
  @Field.id({ optional: true, description: 'A print profile.' }) profileId?: string;
  @Teachers('Left out, all who have lessons.') teacherIds?: string[];
  @Paragraphs(true) text?: string;
  @Field.flag({ optional: true }) copy?: boolean;
}

class InvitedMeetingDto {
  @Shown(String) id!: string;
  @Shown(String, { description: 'Its title and time.' }) name!: string;
}

class InvitationLineDto {
  @Shown(String) meetingId!: string;
  @Shown(String) text!: string;
}

class InviteeDto {
  @Shown(String) teacher!: string;
  @Shown(String, { nullable: true }) address!: string | null;
  @Shown([InvitationLineDto]) lines!: InvitationLineDto[];
}

export class InvitationsDto {
  @Shown([InvitedMeetingDto], {
    description: 'Those of which there is something to tell, cancelled ones too.',
  })
  meetings!: InvitedMeetingDto[];
  @Shown([InviteeDto]) invitees!: InviteeDto[];
}

export class InvitationsQueryDto {
  @Field.flag({ optional: true, description: 'Also reminds those who have been invited already.' })
  repeat?: boolean;
}

export class SendInvitationsDto extends InvitationsQueryDto {
  @Field.id({ optional: true, list: 5000, description: 'Left out, all from today on.' })
  meetingIds?: string[];
  @Paragraphs(true) text?: string;
  @Field.flag({ optional: true }) copy?: boolean;
}

export class CancelMailDto {
  @Field.pattern(/^[\w:.-]{1,140}\/\d{8}$/, "a mail's id") id!: string;
}

export class TestMailDto {
  @Address(false) to!: string;
}

export class QueuedDto {
  @Shown([String], { description: 'The teachers whose mail is in the outbox now.' }) queued!: string[];
  @Shown([String]) withoutAddress!: string[];
}
