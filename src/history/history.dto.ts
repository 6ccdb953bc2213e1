import { Field, Shown } from '../http/fields.js';
import { CHANGE_KINDS, SECTIONS, type ChangeKind, type Section } from './domain/sections.js';

const optional = (description?: string): { optional: true; description?: string } => ({
  optional: true,
  description,
});

export class HistoryQueryDto {
  @Field.id(optional('Such as `lesson:ID`, `absence:ID`, `decision:ID` or `timetable:ID`.')) topic?: string;
  @Field.id(optional()) lessonId?: string;
  @Field.id(optional('Includes the lessons that they teach.')) teacherId?: string;
  @Field.id(optional('Includes the lessons of all groups that share pupils with it.')) groupId?: string;
  @Field.id(optional()) roomId?: string;
  @Field.pattern(/^\d{1,2}:\d{1,2}$/, 'a day and a period from 0, like 0:2', optional()) cell?: string;
  @Field.id(optional('An id from `history/authors`.')) actor?: string;
  @Field.oneOf(Object.keys(CHANGE_KINDS), optional()) kind?: ChangeKind;
  @Field.date(optional('The school day that a change is about.')) date?: string;
  @Field.date(optional('Only changes made on or after this day.')) from?: string;
  @Field.date(optional('Only changes made on or before this day.')) to?: string;
  @Field.moment(optional('Only changes made up to this moment.')) until?: string;
  @Field.integer(1, Number.MAX_SAFE_INTEGER, optional('Only revisions below this one.')) before?: number;
  @Field.integer(1, 200, optional()) limit?: number;
  @Field.integer(1, 5000, optional('How many sentences an entry may have; 6 unless given.')) lines?: number;
}

export class UndoQueryDto {
  @Field.pattern(/^\d{1,15}(,\d{1,15}){0,99}$/, 'revisions to pass over, like 12,15', optional())
  without?: string;
}

export class CompareQueryDto {
  @Field.moment(optional('Now, unless given.')) before?: string;
  @Field.moment(optional('Now, unless given.')) after?: string;
  @Field.id(optional('With a timetable, only placements are compared.')) beforeTimetableId?: string;
  @Field.id(optional()) afterTimetableId?: string;
}

class DifferenceDto {
  @Shown(Object.keys(SECTIONS)) section!: Section;
  @Shown(String) what!: string;
  @Shown(String, { nullable: true, description: 'Null where it did not exist.' }) before!: string | null;
  @Shown(String, { nullable: true }) after!: string | null;
}

export class ComparisonDto {
  @Shown([DifferenceDto], { description: 'The first 5000.' }) differences!: DifferenceDto[];
  @Shown(Number) total!: number;
}

export class AuthorDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
}

export class RevisionParamDto {
  @Field.id() schoolId!: string;
  @Field.integer(1, Number.MAX_SAFE_INTEGER) revision!: number;
}

export class EntryDto {
  @Shown(Number) revision!: number;
  @Shown(String) at!: string;
  @Shown(String) by!: string;
  @Shown(String, {
    nullable: true,
    description: 'What the commit did as a whole, where its lines do not say.',
  })
  headline!: string | null;
  @Shown(String, {
    nullable: true,
    description: 'The timetable whose lessons it placed, if the school has several.',
  })
  timetable!: string | null;
  @Shown([String], { description: 'A sentence for each of its first events about the topic.' })
  lines!: string[];
  @Shown(Number, { description: 'How many more such events it has.' }) more!: number;
  @Shown(String, { nullable: true }) reason!: string | null;
  @Shown(Boolean) forced!: boolean;
  @Shown(Number, { nullable: true, description: 'The revision that it takes back.' }) reverts!: number | null;
  @Shown(Boolean, { description: 'A later commit took it back.' }) reverted!: boolean;
}

export class HistoryPageDto {
  @Shown([EntryDto], { description: 'Newest first.' }) entries!: EntryDto[];
  @Shown(Number, { nullable: true, description: 'Pass as `before` for the next page.' }) next!: number | null;
}

export class UndoDto {
  @Shown(EntryDto, { nullable: true }) undo!: EntryDto | null;
  @Shown(EntryDto, { nullable: true }) redo!: EntryDto | null;
}
