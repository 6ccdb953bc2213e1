import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MONTH_PATTERN } from '../school/domain/months.js';
import * as policy from './domain/policy.js';
import { ENTRY_KINDS, POSTING_KINDS, type EntryKind, type Posting } from './domain/statistics.js';

type Options = Parameters<typeof Field.id>[0];

export const MonthField = (): PropertyDecorator => Field.pattern(MONTH_PATTERN, 'a month like 2026-12');
export const Signed = (options?: Options): PropertyDecorator =>
  Field.pattern(/^-?\d{1,5}(\.\d{1,4})?$/, 'a decimal like "-1.5", as text', options);
const Periods = (description?: string): PropertyDecorator =>
  Shown(String, { description: `A signed decimal, in periods. ${description ?? ''}`.trim() });

export class MonthParamDto {
  @Field.id() schoolId!: string;
  @MonthField() month!: string;
}

export class CauseQueryDto {
  @Field.id({ description: "An entry's `topic`." }) topic!: string;
}

export class RemovalParamDto {
  @Field.id() schoolId!: string;
  @Field.oneOf(['postings', 'schedules', 'policies', 'employments'])
  list!: 'postings' | 'schedules' | 'policies' | 'employments';
  @Field.id() id!: string;
}

class WeightDto {
  @Field.oneOf(policy.WEIGHED_KINDS) kind!: policy.WeighedKind;
  @Field.amount() factor!: string;
}

/** docs/overtime.md explains each field. */
export class PolicyTermsDto implements policy.PolicyTerms {
  @Field.pattern(/^\P{Cc}{0,80}$/u, 'one line of text, up to 80 characters') name!: string;
  @Field.amount() threshold!: string;
  @Field.oneOf(policy.THRESHOLD_MODES) mode!: policy.PolicyTerms['mode'];
  @Field.oneOf(policy.THRESHOLD_TESTS) test!: policy.PolicyTerms['test'];
  @Field.oneOf(policy.PART_TIME_MODES) partTime!: policy.PolicyTerms['partTime'];
  @Field.flag() partTimeLoses!: boolean;
  @Field.integer(0, 12) offsetMonths!: number;
  @Field.integer(0, 12) waitMonths!: number;
  @Field.amount({ nullable: true }) weeklyPlus!: string | null;
  @Field.amount({ nullable: true }) weeklyMinus!: string | null;
  @Field.nested(WeightDto, { list: policy.WEIGHED_KINDS.length }) weights!: WeightDto[];
  @Field.id({ list: 200 }) ignoredReasonIds!: string[];
  @Field.amount({ nullable: true }) rate!: string | null;
  @Field.oneOf(policy.CARRY_MODES) carry!: policy.PolicyTerms['carry'];
  @Field.flag() unchecked!: boolean;
}

export class SetPolicyDto extends CommandDto {
  @MonthField() from!: string;
  @Field.nested(PolicyTermsDto) terms!: PolicyTermsDto;
}

export class NewPostingDto extends CommandDto {
  @Field.id() teacherId!: string;
  @Field.date() date!: string;
  @Field.oneOf(POSTING_KINDS) kind!: Posting['kind'];
  @Signed() amount!: string;
  @Field.text(200, { description: 'Why. The teacher sees it.' }) note!: string;
}

export class NewScheduleDto extends CommandDto {
  @Field.id() teacherId!: string;
  @Field.integer(1, 7, { description: '1 is Monday.' }) weekday!: number;
  @Field.integer(0, 95) period!: number;
  @Field.date() from!: string;
  @Field.date() to!: string;
  @Signed() amount!: string;
}

export class SetEmploymentDto extends CommandDto {
  @Field.id() teacherId!: string;
  @MonthField() from!: string;
  @Field.amount({ description: 'Of a full post.' }) share!: string;
  @Field.amount({ nullable: true }) rate!: string | null;
}

export class YearStartDto extends CommandDto {
  @Field.integer(1, 12) month!: number;
}

class DatedPolicyDto {
  @Shown(String) from!: string;
  @Shown(PolicyTermsDto) terms!: PolicyTermsDto;
}

class NamedDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
}

class PresetDto extends NamedDto {
  @Shown(PolicyTermsDto) terms!: PolicyTermsDto;
}

class ScheduleDto {
  @Shown(String) id!: string;
  @Shown(String) teacherId!: string;
  @Shown(Number) weekday!: number;
  @Shown(Number) period!: number;
  @Shown(String) from!: string;
  @Shown(String) to!: string;
  @Periods() amount!: string;
}

class EmploymentDto {
  @Shown(String) id!: string;
  @Shown(String) teacherId!: string;
  @Shown(String) from!: string;
  @Shown(String) share!: string;
  @Shown(String, { nullable: true }) rate!: string | null;
}

export class OvertimeSettingsDto {
  @Shown(Number) yearStart!: number;
  @Shown([DatedPolicyDto], { description: 'Oldest first. Before the first, the plain preset applies.' })
  policies!: DatedPolicyDto[];
  @Shown([PresetDto]) presets!: PresetDto[];
  @Shown([NamedDto]) absenceReasons!: NamedDto[];
  @Shown([EmploymentDto]) employments!: EmploymentDto[];
  @Shown([ScheduleDto]) schedules!: ScheduleDto[];
}

export class LedgerEntryDto {
  @Shown(String, { description: 'If it lies before the month, this is a late change to a closed one.' })
  date!: string;
  @Shown(Number, { nullable: true }) period!: number | null;
  @Shown(ENTRY_KINDS) kind!: EntryKind;
  @Periods() amount!: string;
  @Periods('What the policy makes of the amount.') counted!: string;
  @Shown(String) description!: string;
  @Shown(String, { description: 'The history topic of its cause.' }) topic!: string;
}

class SettledDto {
  @Periods('Plus and minus within the weekly caps.') balance!: string;
  @Periods('Counted apart.') duties!: string;
  @Periods('Counted apart.') credit!: string;
  @Periods() payable!: string;
  @Shown(String, { description: 'A decimal amount of money.' }) pay!: string;
}

class CorrectionDto extends SettledDto {
  @Shown(String, { description: 'The closed month that it corrects.' }) month!: string;
}

class WeekDto {
  @Shown(String) start!: string;
  @Periods() net!: string;
  @Periods('Within the caps.') counted!: string;
}

class OvertimeRowDto extends SettledDto {
  @Shown(String) teacherId!: string;
  @Shown(String) code!: string;
  @Shown(String) name!: string;
  @Periods() plus!: string;
  @Periods() minus!: string;
  @Periods() threshold!: string;
  @Periods('The minus of earlier months that was set off.') offset!: string;
  @Periods('Earned, but not yet payable.') waiting!: string;
  @Shown([WeekDto]) weeks!: WeekDto[];
  @Shown([LedgerEntryDto]) entries!: LedgerEntryDto[];
  @Shown([CorrectionDto], { description: 'Included in balance, duties, credit, payable and pay.' })
  corrections!: CorrectionDto[];
  @Shown([String], { description: 'The later months that state late changes to this one.' })
  correctedIn!: string[];
}

class DeedDto {
  @Shown(String) by!: string;
  @Shown(String) at!: string;
}

export class CauseDto extends DeedDto {
  @Shown([String]) lines!: string[];
}

export class OvertimeDto {
  @Shown(String) month!: string;
  @Shown(Boolean) closed!: boolean;
  @Shown(DeedDto, { nullable: true, description: 'Who closed it, and when.' }) closing!: DeedDto | null;
  @Shown(String, { nullable: true, description: 'The open month that states late changes.' }) nextToClose!:
    string | null;
  @Shown(Boolean, { description: 'It is over, and next in order.' }) closable!: boolean;
  @Shown(PolicyTermsDto) policy!: PolicyTermsDto;
  @Periods('Of the balances.') total!: string;
  @Periods() payable!: string;
  @Shown(String) pay!: string;
  @Shown([OvertimeRowDto]) rows!: OvertimeRowDto[];
}

class YearCellDto {
  @Periods() plus!: string;
  @Periods() minus!: string;
  @Periods() duties!: string;
  @Periods() balance!: string;
  @Periods() payable!: string;
  @Shown(String) pay!: string;
  @Shown(Number) entries!: number;
}

class YearRowDto {
  @Shown(String) teacherId!: string;
  @Shown(String) code!: string;
  @Shown(String) name!: string;
  @Periods() opening!: string;
  @Shown([LedgerEntryDto]) openings!: LedgerEntryDto[];
  @Shown([YearCellDto], { description: 'One for each month.' }) cells!: YearCellDto[];
  @Periods('The opening balance and all balances.') total!: string;
  @Periods() payable!: string;
  @Periods('What a carry-over would open the next year with.') carry!: string;
  @Periods('What has been carried over so far.') carried!: string;
}

class YearMonthDto {
  @Shown(String) month!: string;
  @Shown(Boolean) closed!: boolean;
  @Periods() plus!: string;
  @Periods() minus!: string;
  @Periods() balance!: string;
}

export class OvertimeYearDto {
  @Shown([YearMonthDto]) months!: YearMonthDto[];
  @Shown(policy.CARRY_MODES, { description: "That of the last month's policy." })
  carry!: policy.PolicyTerms['carry'];
  @Shown([YearRowDto]) rows!: YearRowDto[];
}
