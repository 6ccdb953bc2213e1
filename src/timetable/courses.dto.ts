import { Shown } from '../http/fields.js';
import { CouplingPartDto, SplitDto, WeeksDto } from './course-edits.dto.js';
import type { Coupling, Course, Handover, Lesson } from './domain/timetable.js';

class CourseDto implements Omit<Course, 'weeks'> {
  @Shown(String) id!: string;
  @Shown(String) subjectId!: string;
  @Shown([String]) teacherIds!: string[];
  @Shown([String]) groupIds!: string[];
  @Shown([String], { description: 'The classes that have pupils in it.' }) classIds!: string[];
  @Shown([String]) tags!: string[];
  @Shown(WeeksDto) weeks!: WeeksDto;
  @Shown([String], { description: 'Empty without `drafts.read`.' }) observerIds!: string[];
  @Shown([Number], { description: 'The lengths of its lessons.' }) split!: number[];
  @Shown([SplitDto], { description: 'Splits that the solver may use instead.' }) otherSplits!: SplitDto[];
  @Shown([String], { description: 'Teachers of whom the solver may choose one.' }) teacherPool!: string[];
  @Shown(Boolean) poolByLesson!: boolean;
  @Shown(Boolean) anyWeek!: boolean;
  @Shown([String]) roomWishes!: string[];
  @Shown(String, { nullable: true }) roomType!: string | null;
  @Shown([String], { description: 'The rooms that it may use, with those that it inherits.' })
  roomIds!: string[];
  @Shown(Number, { nullable: true }) size!: number | null;
  @Shown(String, { description: 'What one period counts for, as a decimal.' }) value!: string;
}

class LessonDto implements Lesson {
  @Shown(String) id!: string;
  @Shown(String) courseId!: string;
  @Shown(Number) length!: number;
  @Shown(Number) position!: number;
  @Shown(String, { nullable: true, description: 'Its id in the file that it came from.' }) ref!:
    string | null;
}

class CouplingDto implements Coupling {
  @Shown(String) id!: string;
  @Shown([CouplingPartDto]) parts!: CouplingPartDto[];
}

class HandoverDto implements Handover {
  @Shown(String) id!: string;
  @Shown(String) leaverId!: string;
  @Shown(String) successorId!: string;
  @Shown([String]) courseIds!: string[];
  @Shown(String, { description: 'The day on which it was entered.' }) since!: string;
  @Shown(String, { description: "The successor's first day." }) from!: string;
}

export class CoursesDto {
  @Shown([CourseDto]) courses!: CourseDto[];
  @Shown([LessonDto]) lessons!: LessonDto[];
  @Shown([CouplingDto]) couplings!: CouplingDto[];
  @Shown([HandoverDto], { description: 'Its courses name the successor even before a handover takes place.' })
  handovers!: HandoverDto[];
}

export { UnsupportedRuleDto } from './rules.dto.js';
